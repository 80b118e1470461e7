/** Runs plans as Spring AOP advice. Not for use by applications. */
@NullMarked
package dev.recourse.spring.internal.proxy;

import org.jspecify.annotations.NullMarked;
