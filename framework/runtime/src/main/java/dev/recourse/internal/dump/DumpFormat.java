package dev.recourse.internal.dump;

/** What the writer and the reader of dump files agree on. */
public final class DumpFormat {
    public static final String FORMAT = "recourse-dump";
    public static final int VERSION = 1;

    /** The most bytes in a file. */
    public static final int LARGEST = 256 * 1024;

    private DumpFormat() {}
}
