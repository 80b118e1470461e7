package dev.recourse.spring.internal.parking;

import dev.recourse.internal.integration.ConditionTexts;
import dev.recourse.internal.integration.TransactionEvents;
import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.internal.transaction.JoinedTransactions;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Writes a failed call to the table, within the limits. */
final class Parking {
    private final ParkedTable table;
    private final ParkableMethods methods;
    private final long maxCalls;
    // How many more calls may be parked before the waiting ones are counted again. Counting takes as long as there are
    // rows.
    private final AtomicLong allowance = new AtomicLong();

    Parking(ParkedTable table, ParkableMethods methods, long maxCalls) {
        this.table = table;
        this.methods = methods;
        this.maxCalls = maxCalls;
    }

    void park(String name, @Nullable Object[] arguments, @Nullable Object condition) {
        try {
            ArgumentCodec.Stored stored = methods.codec().encode(methods.named(name), arguments);
            checkRoom();
            table.insert(name, stored, StoredCall.problemsOf(condition));
        } catch (RuntimeException e) {
            throw new IllegalStateException(
                    "The call could not be parked as " + name + ". " + ConditionTexts.forLog(e), e);
        }
        if (JoinedTransactions.on(table.dataSource()) == null) {
            TransactionEvents.committed(null);
        }
    }

    private void checkRoom() {
        if (allowance.decrementAndGet() < 0) {
            long room = maxCalls - table.count(null, ParkedCall.State.PARKED);
            if (room <= 0) {
                throw new IllegalStateException(
                        "As many calls wait as recourse.parking.max-calls allows, which is " + maxCalls + ".");
            }
            allowance.set(Math.min(room, Math.max(1, maxCalls / 100)) - 1);
        }
    }
}
