/** Woven classes in an application context: their settings, their place among proxies, and the aspectj mode. */
@NullMarked
package dev.recourse.spring.internal.weaving;

import org.jspecify.annotations.NullMarked;
