/** Calls whose result comes later, and scopes on other threads. It may use {@code scope} and what that uses. */
@NullMarked
package dev.recourse.internal.async;

import org.jspecify.annotations.NullMarked;
