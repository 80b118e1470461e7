/** Keeps recovery and Spring's transactions consistent. Not for use by applications. */
@NullMarked
package dev.recourse.spring.internal.transaction;

import org.jspecify.annotations.NullMarked;
