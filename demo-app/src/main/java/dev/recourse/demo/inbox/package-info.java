/** The parked rows: listing, repairing and replaying them. */
@NullMarked
package dev.recourse.demo.inbox;

import org.jspecify.annotations.NullMarked;
