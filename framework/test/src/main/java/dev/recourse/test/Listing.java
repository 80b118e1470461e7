package dev.recourse.test;

/** The first few of many conditions, for a failure's message. */
final class Listing {
    private static final int SHOWN = 20;

    private final StringBuilder lines = new StringBuilder();
    private long count;

    void add(Object condition) {
        if (count++ < SHOWN) {
            lines.append("\n  - ").append(Wanted.describe(condition));
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** The end of a sentence that opens with what was expected. */
    String instead() {
        return isEmpty() ? ", but nothing was signalled." : ", but got:" + this;
    }

    @Override
    public String toString() {
        return count > SHOWN ? lines + "\n  ... and " + (count - SHOWN) + " more" : lines.toString();
    }
}
