/** Tells the clients of Spring MVC and WebFlux about errors and warnings. Not for use by applications. */
@NullMarked
package dev.recourse.spring.internal.web;

import org.jspecify.annotations.NullMarked;
