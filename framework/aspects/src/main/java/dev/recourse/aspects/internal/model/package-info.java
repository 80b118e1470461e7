/** Classes, methods and annotations as the checks see them, whether they come from reflection or from the compiler. */
@NullMarked
package dev.recourse.aspects.internal.model;

import org.jspecify.annotations.NullMarked;
