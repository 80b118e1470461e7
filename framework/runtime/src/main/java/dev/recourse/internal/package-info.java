/**
 * The machinery under the public API and the annotations. It can change in any release.
 *
 * <p>A thread has a chain of {@link dev.recourse.internal.Scope}s. {@link dev.recourse.internal.Signals} walks it to
 * find a handler, and a {@link dev.recourse.internal.Run} opens scopes around a body and passes its result out through
 * them.
 */
@NullMarked
package dev.recourse.internal;

import org.jspecify.annotations.NullMarked;
