/** Reads and checks the properties under {@code recourse}. Not for use by applications. */
@NullMarked
package dev.recourse.spring.internal.config;

import org.jspecify.annotations.NullMarked;
