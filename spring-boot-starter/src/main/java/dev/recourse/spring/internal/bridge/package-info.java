/** Makes conditions of what other libraries report. Not for use by applications. */
@NullMarked
package dev.recourse.spring.internal.bridge;

import org.jspecify.annotations.NullMarked;
