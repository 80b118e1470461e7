/** The format of dump files, and the program that prints them. It may use {@code util} only, so that it runs without other jars. */
@NullMarked
package dev.recourse.internal.dump;

import org.jspecify.annotations.NullMarked;
