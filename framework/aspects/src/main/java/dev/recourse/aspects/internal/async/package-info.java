/** Runs a call to the end of its Mono or Flux. It uses only the runtime. */
@NullMarked
package dev.recourse.aspects.internal.async;

import org.jspecify.annotations.NullMarked;
