/** Asks a debugger about unhandled errors, and has the one for the console. */
@NullMarked
package dev.recourse.internal.debug;

import org.jspecify.annotations.NullMarked;
