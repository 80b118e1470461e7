/** Runs the benchmarks and sets their results side by side. */
@NullMarked
package dev.recourse.benchmarks.report;

import org.jspecify.annotations.NullMarked;
