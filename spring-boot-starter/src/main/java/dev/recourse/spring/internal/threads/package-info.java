/** Takes handlers along to the tasks of Spring's executors. */
@NullMarked
package dev.recourse.spring.internal.threads;

import org.jspecify.annotations.NullMarked;
