package dev.recourse.benchmarks.app;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.Assert;

/** A meter registry, which turns on the starter's counters. */
@Configuration(proxyBeanMethods = false)
public class Metrics {
    @Bean
    MeterRegistry meterRegistry() {
        return new SimpleMeterRegistry();
    }

    /** Fails unless a condition has been counted. */
    public static void checkCounted(ApplicationContext context) {
        double count = context.getBean(MeterRegistry.class)
                .get("recourse.conditions")
                .counter()
                .count();
        Assert.state(count > 0, "No condition was counted");
    }
}
