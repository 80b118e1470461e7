/** Log entries, the buffer of recent ones, and the settings of all diagnostics. */
@NullMarked
package dev.recourse.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
