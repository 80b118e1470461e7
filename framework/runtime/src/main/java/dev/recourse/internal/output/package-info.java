/** Capturing standard output. It may use {@code scope} and what that uses. */
@NullMarked
package dev.recourse.internal.output;

import org.jspecify.annotations.NullMarked;
