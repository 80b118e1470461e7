/** The applications that are measured: the same service under each library. */
@NullMarked
package dev.recourse.benchmarks.app;

import org.jspecify.annotations.NullMarked;
