/** Runs plans for methods whose results come later. Classes that name Reactor are loaded only for its types. */
@NullMarked
package dev.recourse.aspects.internal.async;

import org.jspecify.annotations.NullMarked;
