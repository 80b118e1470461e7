package dev.recourse.spring.internal.parking;

import dev.recourse.internal.integration.TransactionEvents;
import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.ParkedCalls;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The one implementation of {@link ParkedCalls}. */
final class DefaultParkedCalls implements ParkedCalls {
    private static final int LARGEST_PAGE = 1000;
    private static final int REPLAY_PAGE = 50;
    private static final int MOST_EDITS = 100;

    private final ParkedTable table;
    private final ParkableMethods methods;

    DefaultParkedCalls(ParkedTable table, ParkableMethods methods) {
        this.table = table;
        this.methods = methods;
    }

    @Override
    public Set<String> names() {
        return methods.all().keySet();
    }

    @Override
    public List<ParkedCall> list(@Nullable String name, ParkedCall.State state, long afterId, int limit) {
        if (limit < 1 || limit > LARGEST_PAGE) {
            throw new IllegalArgumentException("limit must be from 1 to " + LARGEST_PAGE + ", but is " + limit + ".");
        }
        return List.copyOf(table.page(name, state, afterId, limit));
    }

    @Override
    public long count(@Nullable String name, ParkedCall.State state) {
        return table.count(name, state);
    }

    @Override
    public Optional<ParkedCall> get(long id) {
        return table.get(id).map(ParkedCall.class::cast);
    }

    @Override
    public ParkedCall edit(ParkedCall call, String arguments, String by) {
        if (by.isBlank()) {
            throw new IllegalArgumentException("An edit must say who makes it.");
        }
        StoredCall seen = ((StoredCall) call).readable();
        if (seen.revision() >= MOST_EDITS) {
            throw new IllegalStateException(
                    "The parked call " + seen.id() + " has had " + MOST_EDITS + " edits, which is the most.");
        }
        ArgumentCodec.Stored edited = methods.codec().edited(methods.named(seen.name()), seen.stored(), arguments);
        List<StoredCall.Edit> edits = new ArrayList<>(seen.edits());
        edits.add(new StoredCall.Edit(
                by,
                Instant.now().toString(),
                seen.stored().json(),
                seen.stored().encrypted()));
        if (!table.edit(seen, edited, edits)) {
            throw new IllegalStateException(
                    "The parked call " + seen.id() + " no longer waits, or has been edited since it was read.");
        }
        return find(seen.id());
    }

    @Override
    public Result replay(long id) {
        refuseTransaction();
        return replay(find(id).readable());
    }

    private Result replay(StoredCall call) {
        return call.state() == ParkedCall.State.PARKED
                ? new RunningReplay(table, call).run(methods)
                : Result.NOT_WAITING;
    }

    @Override
    public Map<Result, Long> replayAll(@Nullable String name, Predicate<? super ParkedCall> test) {
        refuseTransaction();
        Map<Result, Long> counts = new EnumMap<>(Result.class);
        Stream.of(Result.values()).forEach(result -> counts.put(result, 0L));
        // Calls that are parked meanwhile are left, or this might never end.
        long last = table.lastId();
        for (long after = 0; after < last; ) {
            List<StoredCall> page = table.page(name, ParkedCall.State.PARKED, after, REPLAY_PAGE);
            for (StoredCall call : page) {
                if (Thread.currentThread().isInterrupted()) {
                    return counts;
                }
                if (call.id() <= last && call.format() == StoredCall.FORMAT && test.test(call)) {
                    counts.merge(replay(call), 1L, Long::sum);
                }
            }
            after = page.isEmpty() ? last : page.get(page.size() - 1).id();
        }
        return counts;
    }

    @Override
    public boolean discard(long id) {
        return table.discard(id);
    }

    @Override
    public long purge(Instant before) {
        return table.purge(before);
    }

    private StoredCall find(long id) {
        return table.get(id).orElseThrow(() -> new NoSuchElementException("There is no parked call " + id + "."));
    }

    private static void refuseTransaction() {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            throw TransactionEvents.misuse(
                    "A parked call cannot be replayed inside a transaction, since the method's own decides whether it is done. Replay outside.");
        }
    }
}
