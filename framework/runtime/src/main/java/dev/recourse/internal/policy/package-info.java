/** Policies, their rules and their steps. It may use {@code scope} and what that uses. */
@NullMarked
package dev.recourse.internal.policy;

import org.jspecify.annotations.NullMarked;
