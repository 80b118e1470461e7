/** Splitting a batch until its bad items fail alone. It may use {@code scope} and what that uses. */
@NullMarked
package dev.recourse.internal.split;

import org.jspecify.annotations.NullMarked;
