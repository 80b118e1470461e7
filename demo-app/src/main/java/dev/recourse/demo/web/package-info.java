/** The page and the REST routes. */
@NullMarked
package dev.recourse.demo.web;

import org.jspecify.annotations.NullMarked;
