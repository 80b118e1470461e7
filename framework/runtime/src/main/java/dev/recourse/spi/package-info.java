/**
 * What an integration needs beyond the API: to hear conditions, to stop unwindings at foreign code, and to add a policy
 * step. Recourse's own metrics use nothing else.
 */
@NullMarked
package dev.recourse.spi;

import org.jspecify.annotations.NullMarked;
