/** Reflection hints for ahead-of-time builds. Not for use by applications. */
@NullMarked
package dev.recourse.spring.internal.aot;

import org.jspecify.annotations.NullMarked;
