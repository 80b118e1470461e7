/** Turns arguments and failures into text that is bounded, holds no secret and cannot forge a line. */
@NullMarked
package dev.recourse.internal.text;

import org.jspecify.annotations.NullMarked;
