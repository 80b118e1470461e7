package dev.recourse.spring.internal.check;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The keys about the checks at start-up.
 *
 * @param silence Warnings not to log: a kind, or kind:Class.method as the warning gives it.
 * @param failOnWarnings Whether a warning that is not silenced fails start-up.
 *
 */
@ConfigurationProperties("recourse.startup")
record StartupProperties(
        @DefaultValue List<String> silence,
        @DefaultValue("false") boolean failOnWarnings) {}
