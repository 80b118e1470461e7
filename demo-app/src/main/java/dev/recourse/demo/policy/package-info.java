/** Runs an import under the policy that the user chose, and under a person's answers. */
@NullMarked
package dev.recourse.demo.policy;

import org.jspecify.annotations.NullMarked;
