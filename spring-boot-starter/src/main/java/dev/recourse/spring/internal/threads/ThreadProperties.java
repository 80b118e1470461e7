package dev.recourse.spring.internal.threads;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The keys about threads.
 *
 * @param propagate Whether handlers and the logging context follow Async methods and the tasks of executor beans.
 * @param retryExecutor The Executor bean for the later attempts of futures. By default, virtual threads if Boot has them on, or else a pool of 256.
 *
 */
@ConfigurationProperties("recourse.threads")
record ThreadProperties(
        @DefaultValue("false") boolean propagate, @Nullable String retryExecutor) {}
