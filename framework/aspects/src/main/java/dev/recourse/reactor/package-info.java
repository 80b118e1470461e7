/** The block forms for Reactor, which is an optional dependency. */
@NullMarked
package dev.recourse.reactor;

import org.jspecify.annotations.NullMarked;
