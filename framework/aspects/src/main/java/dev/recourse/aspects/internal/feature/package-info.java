/** One class for each annotation, which checks it and makes its scopes. It may use {@code handler} and what that uses. */
@NullMarked
package dev.recourse.aspects.internal.feature;

import org.jspecify.annotations.NullMarked;
