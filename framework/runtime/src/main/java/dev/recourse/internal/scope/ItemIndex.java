package dev.recourse.internal.scope;

import dev.recourse.internal.engine.Suppression;
import java.util.stream.Stream;

/** Never thrown: as a suppressed exception, it says which item an error belongs to. */
public final class ItemIndex extends RuntimeException implements Suppression.Remark {
    private static final long serialVersionUID = 1L;

    private final long index;

    private ItemIndex(long index) {
        super("The error arose for the item at index " + index + ".", null, false, false);
        this.index = index;
    }

    public static void attach(Exception error, long index) {
        if (Stream.of(error.getSuppressed())
                .noneMatch(note -> note instanceof ItemIndex known && known.index == index)) {
            Suppression.attach(error, new ItemIndex(index));
        }
    }

    /** Does nothing for an error that has an index already, as one that is thrown again and again has. */
    public static void attachFirst(Exception error, long index) {
        if (Stream.of(error.getSuppressed()).noneMatch(ItemIndex.class::isInstance)) {
            attach(error, index);
        }
    }
}
