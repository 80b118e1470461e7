package dev.recourse.spring.internal.bridge;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The keys of the bridges.
 *
 * @param logback The bridge from Logback.
 * @param validation The bridge from Bean Validation.
 * @param jdbc The bridge from JDBC.
 */
@ConfigurationProperties("recourse.bridges")
record BridgeProperties(
        @DefaultValue Logback logback,
        @DefaultValue BeanValidation validation,
        @DefaultValue Jdbc jdbc) {

    /**
     * The keys about Logback.
     *
     * @param loggers Loggers whose warn and info calls become warnings and messages inside a scope; ROOT for all.
     */
    record Logback(@DefaultValue List<String> loggers) {}

    /**
     * The keys about Bean Validation.
     *
     * @param enabled Whether a deferred ConstraintViolationException becomes one error for each violation.
     */
    record BeanValidation(@DefaultValue("false") boolean enabled) {}

    /**
     * The keys about JDBC.
     *
     * @param enabled Whether the SQL warnings of DataSource beans become warnings inside a scope.
     */
    record Jdbc(@DefaultValue("false") boolean enabled) {}
}
