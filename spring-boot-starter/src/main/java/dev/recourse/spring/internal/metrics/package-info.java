/** Reports conditions to Micrometer. Not for use by applications. */
@NullMarked
package dev.recourse.spring.internal.metrics;

import org.jspecify.annotations.NullMarked;
