/** Further attempts and their backoff. It may use {@code engine} and {@code util}. */
@NullMarked
package dev.recourse.internal.retry;

import org.jspecify.annotations.NullMarked;
