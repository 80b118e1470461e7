package dev.recourse.spring.internal.parking;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The keys about parked calls.
 *
 * @param enabled Whether there is a store. By default there is one if a bean has a parkable method.
 * @param initializeSchema When to create the table.
 * @param maxSize The most that the arguments of one call may take as JSON.
 * @param maxCalls The most calls that may wait.
 * @param endpointWritable Whether the Actuator endpoint may edit, replay and discard.
 */
@ConfigurationProperties("recourse.parking")
record ParkingProperties(
        @Nullable Boolean enabled,
        @DefaultValue("embedded") Initialization initializeSchema,
        @DefaultValue("1MB") DataSize maxSize,
        @DefaultValue("1000000") long maxCalls,
        @DefaultValue("false") boolean endpointWritable) {
    enum Initialization {
        /** In any database. */
        ALWAYS,
        /** Only in an H2 database in memory. */
        EMBEDDED,
        /** The application's migrations create it. */
        NEVER
    }

    ParkingProperties {
        if (maxSize.toBytes() < 1 || maxCalls < 1) {
            throw new IllegalArgumentException("recourse.parking.max-size and max-calls must be at least 1.");
        }
    }
}
