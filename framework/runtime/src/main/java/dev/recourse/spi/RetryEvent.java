package dev.recourse.spi;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An attempt that another will follow. Do not implement this. */
public interface RetryEvent {
    /** The number of the attempt that has just ended, from 1. */
    int attempt();

    /** The wait before the next one. */
    Duration delay();

    /** The error, whose text is not masked; empty if the result has asked for another attempt. */
    Optional<Throwable> error();

    /** The advised method, such as {@code Prices.quote(String)}; null for a block. */
    @Nullable
    String method();
}
