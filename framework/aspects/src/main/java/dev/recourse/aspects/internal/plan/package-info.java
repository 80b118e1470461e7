/**
 * The plan engine. An adapter asks a {@link dev.recourse.aspects.internal.plan.Planner} for the plan of a method and
 * runs each call through it. Each annotation has one {@code Feature}, which holds its checks and its layer, and one
 * place in {@code Features}.
 */
@NullMarked
package dev.recourse.aspects.internal.plan;

import org.jspecify.annotations.NullMarked;
