/** The chain of scopes, the search for a handler, failures and unwinding. It may use {@code util} only: features plug in as subclasses of {@code Scope}, and diagnostics as the {@code Reporter}. */
@NullMarked
package dev.recourse.internal.engine;

import org.jspecify.annotations.NullMarked;
