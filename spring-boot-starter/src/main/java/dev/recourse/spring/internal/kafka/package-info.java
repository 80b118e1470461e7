/** Dead letters and safe offsets for Kafka listeners. It uses only the API and the SPI. */
@NullMarked
package dev.recourse.spring.internal.kafka;

import org.jspecify.annotations.NullMarked;
