package dev.recourse.spring.internal.threads;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The keys about threads.
 *
 * @param propagate Whether handlers and the logging context follow Async methods and the tasks of executor beans.
 */
@ConfigurationProperties("recourse.threads")
record ThreadProperties(@DefaultValue("false") boolean propagate) {}
