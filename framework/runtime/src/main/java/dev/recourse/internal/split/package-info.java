/** Splitting a list into parts, to find the items that fail alone. */
@NullMarked
package dev.recourse.internal.split;

import org.jspecify.annotations.NullMarked;
