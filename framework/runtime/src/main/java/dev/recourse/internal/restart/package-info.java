/** Offering, finding and choosing restarts. It may use {@code engine} and {@code util}. */
@NullMarked
package dev.recourse.internal.restart;

import org.jspecify.annotations.NullMarked;
