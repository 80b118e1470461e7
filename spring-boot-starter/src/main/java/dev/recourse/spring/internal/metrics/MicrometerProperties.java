package dev.recourse.spring.internal.metrics;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The keys about Micrometer.
 *
 * @param counters Whether conditions are counted in the meter registry.
 * @param events Whether conditions become events of the current observation.
 */
@ConfigurationProperties("recourse.micrometer")
record MicrometerProperties(
        @DefaultValue("true") boolean counters,
        @DefaultValue("true") boolean events) {}
