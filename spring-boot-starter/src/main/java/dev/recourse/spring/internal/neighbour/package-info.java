/** Tells the aspects of other libraries what an unwinding that passes them stands for. */
@NullMarked
package dev.recourse.spring.internal.neighbour;

import org.jspecify.annotations.NullMarked;
