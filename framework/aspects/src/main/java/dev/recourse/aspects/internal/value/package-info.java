/** Empty values and literals of a type. It may use {@code model}. */
@NullMarked
package dev.recourse.aspects.internal.value;

import org.jspecify.annotations.NullMarked;
