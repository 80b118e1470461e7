/**
 * R's condition system: code signals a condition and offers restarts, and a caller chooses one while the stack is
 * intact.
 *
 * <p>Signal with {@link dev.recourse.Conditions}, offer with {@link dev.recourse.Restarts}, and decide with
 * {@link dev.recourse.Handlers} (at the signal point) or {@link dev.recourse.TryCatch} (after unwinding).
 */
@NullMarked
package dev.recourse;

import org.jspecify.annotations.NullMarked;
