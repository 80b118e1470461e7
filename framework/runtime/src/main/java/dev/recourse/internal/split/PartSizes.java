package dev.recourse.internal.split;

/**
 * Chooses how many of the pending items the next part gets. After a failure it narrows that down, by the driver's hint
 * or else by halving. Otherwise the size follows the error rate, since a part that fails has wasted all its work.
 */
final class PartSizes {
    static final int NO_HINT = -1;

    /** Roughly how many rows can be written in the time that one more transaction takes. */
    private static final double ROWS_PER_TRANSACTION = 25;

    /** The weight of the latest distance between bad items in their average. */
    private static final double LATEST = 0.3;

    private static final int FORGIVEN_HINTS = 2;

    private final int chunkSize;
    private final boolean sparesSavepoints;

    // How many of the first items have failed together, and which of those the driver has named.
    private int suspects;
    private int hint = NO_HINT;
    private int wrongHints;
    private boolean hinted;

    private double distance = Double.NaN;
    private long sinceBad;

    /** Savepoints are spared by large parts, because only a part that succeeds leaves one behind. */
    PartSizes(int chunkSize, boolean sparesSavepoints) {
        this.chunkSize = chunkSize;
        this.sparesSavepoints = sparesSavepoints;
    }

    int next() {
        if (suspects > 0) {
            return Math.max(1, hint == NO_HINT ? suspects / 2 : hint);
        }
        return Double.isNaN(distance)
                ? chunkSize
                : (int) Math.max(1, Math.min(chunkSize, sizeFor(Math.max(distance, (double) sinceBad))));
    }

    private double sizeFor(double itemsPerBadOne) {
        if (itemsPerBadOne < 2) {
            return 1;
        }
        if (sparesSavepoints) {
            return 4 * itemsPerBadOne;
        }
        // This balances the transactions of small parts against the rows that large ones write in vain.
        double balanced = Math.sqrt(1.5 * ROWS_PER_TRANSACTION * itemsPerBadOne);
        // Halving takes several calls, so without hints most parts had better succeed.
        return hinted ? balanced : Math.min(2 * balanced, itemsPerBadOne / 2);
    }

    void succeeded(int size) {
        sinceBad += size;
        if (suspects == 0) {
            return;
        }
        suspects -= size;
        if (hint == 0) {
            distrustHint();
        } else if (hint != NO_HINT) {
            hint -= size;
        }
        if (suspects == 0) {
            // They fail only together, as when a request is too large.
            countBad();
        }
    }

    void failed(int size, int named) {
        if (hint != NO_HINT) {
            distrustHint();
        }
        suspects = size;
        hint = named < size && wrongHints < FORGIVEN_HINTS ? named : NO_HINT;
        hinted = hint != NO_HINT;
    }

    void failedAlone() {
        if (hint == 0) {
            wrongHints = 0;
        }
        suspects = 0;
        hint = NO_HINT;
        sinceBad++;
        countBad();
    }

    private void distrustHint() {
        wrongHints++;
        hint = NO_HINT;
    }

    private void countBad() {
        double before = Double.isNaN(distance) ? Math.min(chunkSize, 1000) : distance;
        distance = before + LATEST * ((double) sinceBad - before);
        sinceBad = 0;
    }
}
