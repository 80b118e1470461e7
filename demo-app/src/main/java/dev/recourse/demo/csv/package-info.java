/** Turns a file, as people really save it, into rows. It knows columns and numbers, and no rule about airports. */
@NullMarked
package dev.recourse.demo.csv;

import org.jspecify.annotations.NullMarked;
