package dev.recourse.transactions;

/** What a test has a method do. */
public interface Work {
    void run() throws Exception;

    /** Lets a checked exception pass undeclared, as it passes between the methods of a real application. */
    @SuppressWarnings("unchecked")
    static <X extends Exception> void unchecked(Work work) throws X {
        try {
            work.run();
        } catch (Exception e) {
            throw (X) e;
        }
    }
}
