/** Small helpers that know nothing of scopes. They use no other internal package. */
@NullMarked
package dev.recourse.internal.util;

import org.jspecify.annotations.NullMarked;
