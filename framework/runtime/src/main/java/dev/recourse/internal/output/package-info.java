/** Captures standard output and error, thread by thread. */
@NullMarked
package dev.recourse.internal.output;

import org.jspecify.annotations.NullMarked;
