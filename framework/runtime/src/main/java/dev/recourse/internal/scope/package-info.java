/** The kinds of scope: handlers, muffling, capturing, deferring and clean-up. It may use {@code diagnostics} and what that uses. */
@NullMarked
package dev.recourse.internal.scope;

import org.jspecify.annotations.NullMarked;
