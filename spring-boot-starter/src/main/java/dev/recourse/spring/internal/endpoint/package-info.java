/** The Actuator endpoint. Not for use by applications. */
@NullMarked
package dev.recourse.spring.internal.endpoint;

import org.jspecify.annotations.NullMarked;
