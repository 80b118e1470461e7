/** One call of an advised method, as an adapter presents it. It uses only the runtime. */
@NullMarked
package dev.recourse.aspects.internal.call;

import org.jspecify.annotations.NullMarked;
