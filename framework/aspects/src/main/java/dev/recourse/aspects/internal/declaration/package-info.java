/** What annotations and overrides declare for a method, and the mistakes in that. It may use {@code model}, {@code value} and {@code call}. */
@NullMarked
package dev.recourse.aspects.internal.declaration;

import org.jspecify.annotations.NullMarked;
