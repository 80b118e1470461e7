/**
 * What an integration needs beyond the API: to hear conditions, to stop unwindings at foreign code, to add a policy step,
 * and to look at a method's advice. Recourse's own integrations with Micrometer, Kafka and Spring Batch use nothing else.
 */
@NullMarked
package dev.recourse.spi;

import org.jspecify.annotations.NullMarked;
