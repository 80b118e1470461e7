/** Throwaway database servers on loopback. Each ends with the JVM that started it, and its data is deleted. */
@NullMarked
package dev.recourse.servers;

import org.jspecify.annotations.NullMarked;
