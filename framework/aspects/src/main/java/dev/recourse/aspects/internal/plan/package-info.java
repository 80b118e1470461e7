/** Builds the plan of each method from its features, and runs it. It may use {@code feature}, {@code coroutine}, and what those use. */
@NullMarked
package dev.recourse.aspects.internal.plan;

import org.jspecify.annotations.NullMarked;
