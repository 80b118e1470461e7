/** The command line. */
@NullMarked
package dev.recourse.demo.cli;

import org.jspecify.annotations.NullMarked;
