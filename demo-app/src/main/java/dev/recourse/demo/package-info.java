/** An airport importer that shows Recourse at work. Start reading in {@link dev.recourse.demo.airports}. */
@NullMarked
package dev.recourse.demo;

import org.jspecify.annotations.NullMarked;
