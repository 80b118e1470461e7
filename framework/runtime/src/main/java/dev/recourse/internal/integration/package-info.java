/** What a container such as Spring needs of the runtime, and the wiring of diagnostics into the engine. It may use every other package, and none uses it. */
@NullMarked
package dev.recourse.internal.integration;

import org.jspecify.annotations.NullMarked;
