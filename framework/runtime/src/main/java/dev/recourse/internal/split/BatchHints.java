package dev.recourse.internal.split;

import dev.recourse.internal.util.Causes;
import java.sql.BatchUpdateException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads which statement of a JDBC batch has failed. That need not be the item of the same index, so it is only a hint. */
final class BatchHints {
    // PostgreSQL's driver marks every statement as failed, since the transaction is lost, and names the one in its
    // text.
    private static final Pattern ENTRY = Pattern.compile("Batch entry (\\d{1,9}) ");

    private BatchHints() {}

    static int indexIn(Throwable error) {
        if (!(Causes.find(error, BatchUpdateException.class::isInstance) instanceof BatchUpdateException batch)) {
            return PartSizes.NO_HINT;
        }
        Matcher entry = ENTRY.matcher(String.valueOf(batch.getMessage()));
        if (entry.lookingAt()) {
            return Integer.parseInt(entry.group(1));
        }
        int[] counts = batch.getUpdateCounts();
        if (counts == null
                || (counts.length > 0 && Arrays.stream(counts).allMatch(count -> count == Statement.EXECUTE_FAILED))) {
            return PartSizes.NO_HINT;
        }
        // A driver that stops at the failure reports only the statements before it.
        return (int) Arrays.stream(counts)
                .takeWhile(count -> count != Statement.EXECUTE_FAILED)
                .count();
    }
}
