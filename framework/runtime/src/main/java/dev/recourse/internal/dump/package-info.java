/** Writes dumps, and prints them for people. */
@NullMarked
package dev.recourse.internal.dump;

import org.jspecify.annotations.NullMarked;
