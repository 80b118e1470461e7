/** Masking secrets, and writing values as text. It may use {@code engine} and {@code util}. */
@NullMarked
package dev.recourse.internal.text;

import org.jspecify.annotations.NullMarked;
