/** The AspectJ adapter. It may use {@code plan} and what that uses. Woven classes link to {@code RecourseAspect}, {@code InnerAspect}, {@code WovenCall} and {@code Woven}, so those names, and the order of the aspects' members, must stay. */
@NullMarked
package dev.recourse.aspects.internal.weaving;

import org.jspecify.annotations.NullMarked;
