/** Finds all mistakes at start-up and reports them together. Not for use by applications. */
@NullMarked
package dev.recourse.spring.internal.check;

import org.jspecify.annotations.NullMarked;
