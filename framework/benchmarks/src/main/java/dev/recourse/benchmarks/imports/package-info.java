/** Imports into a real PostgreSQL. They take seconds each, so they are timed without JMH. */
@NullMarked
package dev.recourse.benchmarks.imports;

import org.jspecify.annotations.NullMarked;
