package dev.recourse.transactions;

import dev.recourse.Conditions;
import dev.recourse.FailedItem;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Split;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random nesting of transactions, ways to recover and bad rows. As it runs, it keeps the books that its user would:
 * the rows of a call that has returned count as written, and those of a call that has failed as left out.
 */
final class RandomImport {
    private interface Node {
        /** Adds the rows that it has written, unless they have committed already. */
        void run(List<Integer> written) throws Exception;
    }

    private enum Fault {
        NONE,
        REFUSED_BY_THE_SERVER,
        BEFORE_THE_WRITE,
        THROWN_AFTER_THE_WRITE,
        SIGNALLED_AFTER_THE_WRITE,
        ONLY_THE_FIRST_TIME
    }

    private final App app;
    private final Random random;
    private final List<Integer> committed = new ArrayList<>();
    private final Node program;
    private int rows;

    int recoveries;
    int itemsSplitOff;

    RandomImport(App app, long seed) {
        this.app = app;
        this.random = new Random(seed);
        this.program = committing(app.calls::inTransaction, sequence(3));
    }

    void run() throws Exception {
        program.run(new ArrayList<>());
    }

    /** The rows of the transactions that have returned normally, but for those reported as left out. */
    List<Integer> expected() {
        return committed;
    }

    private Node sequence(int depth) {
        List<Node> nodes =
                Stream.generate(() -> node(depth)).limit(1 + random.nextInt(4)).toList();
        return written -> {
            for (Node node : nodes) {
                node.run(written);
            }
        };
    }

    private Node node(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 9)) {
            case 0, 1 -> row(depth < 3 && random.nextInt(3) == 0 ? oneOf(Fault.values()) : Fault.NONE);
            case 2 ->
                recovering(row(oneOf(Fault.NONE, Fault.NONE, Fault.BEFORE_THE_WRITE, Fault.REFUSED_BY_THE_SERVER)));
            case 3 -> transaction(sequence(depth - 1));
            case 4, 5 -> recovering(transaction(sequence(depth - 1)));
            case 6 -> split(depth - 1);
            default -> restartable(sequence(depth - 1));
        };
    }

    private Node row(Fault fault) {
        int code = ++rows;
        AtomicInteger tries = new AtomicInteger();
        return written -> {
            if (fault == Fault.BEFORE_THE_WRITE) {
                throw new IllegalArgumentException("bad " + code);
            }
            app.jdbc.update("insert into entry values (?)", fault == Fault.REFUSED_BY_THE_SERVER ? -code : code);
            if (fault == Fault.THROWN_AFTER_THE_WRITE
                    || (fault == Fault.ONLY_THE_FIRST_TIME && tries.incrementAndGet() == 1)) {
                throw new IllegalArgumentException("bad " + code);
            }
            if (fault == Fault.SIGNALLED_AFTER_THE_WRITE) {
                Conditions.stop("bad " + code);
            }
            written.add(code);
        };
    }

    private Node transaction(Node body) {
        return switch (random.nextInt(4)) {
            case 0 -> written -> app.calls.inTransaction(() -> body.run(written));
            case 1 -> committing(app.calls::apart, body);
            default -> written -> app.calls.nested(() -> body.run(written));
        };
    }

    private Node committing(Imports.Writer transaction, Node body) {
        return written -> {
            List<Integer> own = new ArrayList<>();
            transaction.write(() -> body.run(own));
            committed.addAll(own);
        };
    }

    private Node recovering(Node body) {
        WayToRecover way = oneOf(EnumSet.complementOf(EnumSet.of(WayToRecover.RECOVERABLE_IN_CATCH))
                .toArray(WayToRecover[]::new));
        return written -> way.form.run(app.calls, () -> {
            List<Integer> own = new ArrayList<>();
            recoveries++;
            body.run(own);
            recoveries--;
            written.addAll(own);
        });
    }

    /** The restart and the transaction are on one method, so a checked error rolls back too. */
    private Node restartable(Node body) {
        int propagation = random.nextInt(4);
        boolean checked = random.nextInt(4) == 0;
        return written -> {
            List<Integer> own = new ArrayList<>();
            Work work = () -> {
                body.run(own);
                if (checked) {
                    throw new IOException("checked");
                }
            };
            Optional<Work> done = Handlers.on(Exception.class, error -> Resolution.skip())
                    .call(() -> switch (propagation) {
                        case 0 -> app.calls.restartableJoined(work);
                        case 1 -> app.calls.restartableApart(work);
                        default -> app.calls.restartableNested(work);
                    });
            if (done.isPresent()) {
                (propagation == 1 ? committed : written).addAll(own);
            } else {
                recoveries++;
            }
        };
    }

    /** Each item is a program of its own. Those that the handler has not heard of count as written. */
    private Node split(int depth) {
        List<Node> items = Stream.generate(
                        () -> random.nextInt(4) == 0 ? node(depth) : row(oneOf(Fault.NONE, oneOf(Fault.values()))))
                .limit(2 + random.nextInt(12))
                .toList();
        List<Integer> indexes = IntStream.range(0, items.size()).boxed().toList();
        int form = random.nextInt(3);
        return written -> {
            Map<Integer, List<Integer>> latest = new HashMap<>();
            Split.Writer<Integer, Exception> writer = part -> {
                for (int index : part) {
                    latest.put(index, new ArrayList<>());
                    items.get(index).run(latest.get(index));
                }
            };
            Handlers.on(Exception.class, error -> {
                        Optional<FailedItem> item = FailedItem.current();
                        item.ifPresent(failed -> latest.remove(failed.value()));
                        itemsSplitOff += item.isPresent() ? 1 : 0;
                        return item.isPresent() ? Resolution.skip() : Resolution.decline();
                    })
                    .run(() -> {
                        switch (form) {
                            case 0 -> app.batches.write(indexes, writer);
                            case 1 -> app.batches.nested(indexes, writer);
                            default -> Split.intoChunksOf(5).run(indexes, writer);
                        }
                    });
            latest.values().forEach(written::addAll);
        };
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
