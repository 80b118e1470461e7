/**
 * Test support: {@link dev.recourse.test.RecourseExtension} watches a whole JUnit test, and
 * {@link dev.recourse.test.RecourseAssertions} checks one block with AssertJ.
 */
@NullMarked
package dev.recourse.test;

import org.jspecify.annotations.NullMarked;
