/** Values that annotations stand for (empty results, literals and durations) and the wording of near misses. */
@NullMarked
package dev.recourse.aspects.internal.value;

import org.jspecify.annotations.NullMarked;
