/** Finding, checking and invoking handler methods. It may use {@code declaration} and what that uses. */
@NullMarked
package dev.recourse.aspects.internal.handler;

import org.jspecify.annotations.NullMarked;
