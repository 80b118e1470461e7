package dev.recourse.demo.policy;

import dev.recourse.demo.airports.BadRow;

/** Somebody who can be asked about an error that the policy has left undecided. */
@FunctionalInterface
public interface Person {

    /** Never answers. */
    Person NOBODY = error -> {};

    /** Asks, on the thread of the waiting import, and invokes the chosen restart. Returning lets the error stand. */
    void ask(BadRow error);
}
