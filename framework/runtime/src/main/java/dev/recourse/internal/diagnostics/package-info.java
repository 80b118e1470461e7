/** Logging, stack frames and the content of dumps. It may use {@code text}, {@code dump}, {@code restart} and what those use. */
@NullMarked
package dev.recourse.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
