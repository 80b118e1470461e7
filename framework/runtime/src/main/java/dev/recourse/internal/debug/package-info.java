/** Asking a debugger about an unhandled error. It may use {@code diagnostics} and what that uses. */
@NullMarked
package dev.recourse.internal.debug;

import org.jspecify.annotations.NullMarked;
