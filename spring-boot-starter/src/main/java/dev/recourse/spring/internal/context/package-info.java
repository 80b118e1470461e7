/** Presents an application context to the planner and the runtime. Not for use by applications. */
@NullMarked
package dev.recourse.spring.internal.context;

import org.jspecify.annotations.NullMarked;
