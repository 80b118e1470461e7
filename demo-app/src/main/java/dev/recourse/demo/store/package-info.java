/** What lives on disk: the database, and scratch files that keep memory from growing with the rows. */
@NullMarked
package dev.recourse.demo.store;

import org.jspecify.annotations.NullMarked;
