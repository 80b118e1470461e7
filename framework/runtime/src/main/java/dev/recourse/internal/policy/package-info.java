/** Policies: their rules and steps, the checks that refuse mistakes, and the scope that carries them out. */
@NullMarked
package dev.recourse.internal.policy;

import org.jspecify.annotations.NullMarked;
