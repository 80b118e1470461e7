package dev.recourse.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import ch.qos.logback.classic.spi.ThrowableProxy;
import dev.recourse.Block;
import dev.recourse.CapturedLog;
import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import dev.recourse.internal.engine.ScopeStack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random nestings of blocks, in which anything can fail or be interrupted, handlers and cleanups too. */
class RandomBlocksTest {
    @Property(tries = 5000, seed = "20")
    void cleanupsRunOnceNoFailureVanishesAndTheThreadIsAsBefore(@ForAll long seed) {
        var log = new CapturedLog();
        var program = new RandomBlocks(new Random(seed));
        log.beforeEach(null);
        try {
            program.account(catchThrowable(() -> program.form(6)));
            log.events().stream()
                    .filter(event -> event.getThrowableProxy() != null)
                    .forEach(event -> program.account(((ThrowableProxy) event.getThrowableProxy()).getThrowable()));
        } finally {
            log.afterEach(null);
        }

        assertThat(Thread.interrupted()).isEqualTo(program.interrupted);
        assertThat(ScopeStack.top()).isNull();
        assertThat(program.cleanups).allMatch(runs -> runs.get() == 1);
        // The log may have a copy, whose message starts with the class of the original.
        assertThat(program.accounted)
                .extracting(error -> error.getMessage().replace("java.lang.RuntimeException: ", ""))
                .containsAll(program.raised);
        assertThat(program.sightings).doesNotHaveDuplicates();
        assertThat(program.accounted)
                .noneMatch(error -> String.valueOf(error.getMessage()).contains("swallowed"));
    }

    private static final class RandomBlocks {
        final List<String> raised = new ArrayList<>();
        final Set<Throwable> accounted = Collections.newSetFromMap(new IdentityHashMap<>());
        final List<AtomicInteger> cleanups = new ArrayList<>();
        final List<List<Object>> sightings = new ArrayList<>();
        boolean interrupted;
        private final Random random;

        RandomBlocks(Random random) {
            this.random = random;
        }

        /** Somebody has been told of this error, and so of all that it carries. */
        Object account(Throwable error) {
            if (error != null && accounted.add(error)) {
                account(error.getCause());
                Stream.of(error.getSuppressed()).forEach(this::account);
                if (error instanceof DeferredErrorsException deferred) {
                    deferred.errors().forEach(this::account);
                }
            }
            return "handled";
        }

        Object form(int depth) {
            Block<Object, RuntimeException> inner = () -> form(depth - 1);
            return switch (depth <= 0 ? -1 : random.nextInt(9)) {
                case 0, 1 -> List.of(inner.call(), inner.call());
                case 2 -> calling(depth).call(inner);
                case 3 ->
                    TryCatch.of(inner)
                            .on(Exception.class, e -> List.of(account(e), form(depth - 3)))
                            .call();
                case 4 -> withCleanup(inner, depth);
                case 5 -> Restarts.offer("skip", arguments -> form(depth - 3)).call(inner);
                case 6 -> Conditions.deferErrors(inner);
                case 7 -> account(Conditions.capture(inner).error().orElse(null));
                case 8 ->
                    TryCatch.of(inner).on(Warning.class, w -> form(depth - 3)).call();
                default -> leaf();
            };
        }

        private Object withCleanup(Block<Object, RuntimeException> inner, int depth) {
            var runs = new AtomicInteger();
            cleanups.add(runs);
            return TryCatch.of(inner)
                    .andFinally(() -> {
                        runs.incrementAndGet();
                        form(depth - 3);
                    })
                    .call();
        }

        private Handlers calling(int depth) {
            Object identity = new Object();
            return Handlers.on(Exception.class, error -> {
                sightings.add(List.of(identity, error));
                form(depth - 4);
                if (random.nextBoolean() && Restarts.isAvailable("skip")) {
                    account(error);
                    return Resolution.skip();
                }
                return Resolution.decline();
            });
        }

        private Object leaf() {
            switch (random.nextInt(9)) {
                case 0 -> throw error();
                case 1 -> Conditions.stop(error());
                case 2, 3 -> Conditions.defer(error());
                case 4 -> Conditions.warn("w");
                case 5 -> {
                    interrupted = true;
                    Thread.currentThread().interrupt();
                }
                default -> {}
            }
            return "value";
        }

        private RuntimeException error() {
            String text = "error " + raised.size();
            raised.add(text);
            return new RuntimeException(text);
        }
    }
}
