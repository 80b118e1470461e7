/** Reports mistakes in Recourse annotations at compile time, with the checks and the words of start-up. */
@NullMarked
package dev.recourse.processor;

import org.jspecify.annotations.NullMarked;
