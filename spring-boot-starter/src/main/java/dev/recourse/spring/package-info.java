/** The Spring Boot auto-configuration. Adding the starter is all the set-up, so applications need nothing from here. */
@NullMarked
package dev.recourse.spring;

import org.jspecify.annotations.NullMarked;
