/** Classes, methods and annotations, alike from reflection and from the compiler. It uses no other package here. */
@NullMarked
package dev.recourse.aspects.internal.model;

import org.jspecify.annotations.NullMarked;
