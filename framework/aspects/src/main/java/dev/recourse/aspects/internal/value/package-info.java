/** The values that annotations stand for: empty results and literals. */
@NullMarked
package dev.recourse.aspects.internal.value;

import org.jspecify.annotations.NullMarked;
