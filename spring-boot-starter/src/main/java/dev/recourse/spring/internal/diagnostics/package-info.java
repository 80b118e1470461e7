/** Makes the settings of logging, dumps, the debugger and masking from properties. */
@NullMarked
package dev.recourse.spring.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
