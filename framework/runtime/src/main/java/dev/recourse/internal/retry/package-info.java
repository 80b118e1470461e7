/** Further attempts and their backoff. It may use {@code async} and what that uses. */
@NullMarked
package dev.recourse.internal.retry;

import org.jspecify.annotations.NullMarked;
