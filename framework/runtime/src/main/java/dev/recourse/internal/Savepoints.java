package dev.recourse.internal;

/** Lets the parts of a split call be undone one by one inside the caller's transaction. */
public interface Savepoints {
    /** One of the two methods is called, or the second after the first has thrown. */
    interface Savepoint {
        /** Keeps the part's work; or throws, if the transaction could not commit with it. */
        void release();

        void rollBack();
    }

    Savepoint set();
}
