package dev.recourse;

/** Something that is in force for the whole JVM until this is closed. */
public interface Registration extends AutoCloseable {
    /** Ends it. Closing again does nothing. */
    @Override
    void close();
}
