/** Stores, edits and replays parked calls. Not for use by applications. */
@NullMarked
package dev.recourse.spring.internal.parking;

import org.jspecify.annotations.NullMarked;
