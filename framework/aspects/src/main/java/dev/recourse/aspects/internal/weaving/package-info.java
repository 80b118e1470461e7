/**
 * The AspectJ adapter. The aspects, in {@code src/main/aspect}, hold only pointcuts and precedence; the classes here
 * find the plan of a join point and run it.
 */
@NullMarked
package dev.recourse.aspects.internal.weaving;

import org.jspecify.annotations.NullMarked;
