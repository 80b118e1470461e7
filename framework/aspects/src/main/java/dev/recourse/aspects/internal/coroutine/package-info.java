/** Runs a call of a Kotlin suspend function or flow as a Mono or Flux. It may use {@code async} and {@code call}. */
@NullMarked
package dev.recourse.aspects.internal.coroutine;

import org.jspecify.annotations.NullMarked;
