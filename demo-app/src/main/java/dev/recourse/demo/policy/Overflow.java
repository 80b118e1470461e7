package dev.recourse.demo.policy;

import dev.recourse.Handler;
import dev.recourse.Resolution;
import dev.recourse.demo.airports.BadRow;
import dev.recourse.demo.airports.Importer;

/**
 * Lets {@code collect} read to the end of a file with more errors than can be deferred. Those that were deferred
 * already refuse the import, and the report hears the others, so they need not be held in memory as well.
 */
final class Overflow implements Handler<BadRow> {

    private final boolean defers;
    private long errors;

    Overflow(PolicyName policy) {
        defers = policy == PolicyName.COLLECT;
    }

    @Override
    public Resolution handle(BadRow error) {
        return defers && ++errors >= Importer.MOST_DEFERRED ? Resolution.skip() : Resolution.decline();
    }
}
