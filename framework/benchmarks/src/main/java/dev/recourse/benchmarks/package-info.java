/** The JMH benchmarks. Each checks, before it is timed, that its advice is in force and gives the right result. */
@NullMarked
package dev.recourse.benchmarks;

import org.jspecify.annotations.NullMarked;
