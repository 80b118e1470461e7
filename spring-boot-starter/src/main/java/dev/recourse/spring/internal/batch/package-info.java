/** Keeps unwindings out of Spring Batch. It uses only the API and the SPI. */
@NullMarked
package dev.recourse.spring.internal.batch;

import org.jspecify.annotations.NullMarked;
