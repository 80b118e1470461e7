package dev.recourse.contract.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.contract.Boot;
import dev.recourse.contract.Contract;
import dev.recourse.contract.Mode;
import dev.recourse.internal.async.ScopeSnapshot;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class StackOverflowTest extends Contract {
    private static final int OFFSETS = 100;
    private static final int STACK_BYTES = 192 * 1024;

    private final Recursive target = new Recursive();
    private final Consumer<Runnable> service = advise(target);

    /** With Boot it has another's proxy too, which in a woven mode runs the outer half and hands over to the aspect. */
    static class Recursive implements Consumer<Runnable> {
        int cleanUps;
        int recoveries;

        @Override
        @Boot.Traced
        @Finally("cleanUp")
        @Restartable
        @OnError("recover")
        @RetryOnError(attempts = 2)
        @DeferErrors
        @MuffleMessages
        @OnWarning("goOn")
        public void accept(Runnable work) {
            work.run();
        }

        private void cleanUp() {
            cleanUps++;
        }

        private void recover() {
            recoveries++;
        }

        private Resolution goOn(Deeper deeper) {
            deeper.work().run();
            return Resolution.muffle();
        }
    }

    record Deeper(String message, Runnable work) implements Warning {}

    @Test
    void theThreadIsCleanWhereverRecursionOverflowsItsStack() throws Exception {
        overflowEverywhere(this::recurse);
    }

    @Test
    void theThreadIsCleanWhereverRecursionThroughAHandlerOverflowsItsStack() throws Exception {
        overflowEverywhere(this::recurseInHandler);
    }

    private void recurse() {
        service.accept(this::recurse);
    }

    private void recurseInHandler() {
        service.accept(() -> Conditions.warn(new Deeper("deeper", this::recurseInHandler)));
    }

    private void overflowEverywhere(Runnable recursion) throws Exception {
        // Loads what a failure needs now. The agent would otherwise have to weave it on a stack that is full.
        overflow(
                0,
                () -> service.accept(() -> {
                    throw new StackOverflowError();
                }));
        FutureTask<Void> task = new FutureTask<>(
                () -> {
                    // Each offset moves the point of the overflow by one small frame.
                    for (int offset = 0; offset < OFFSETS; offset++) {
                        overflow(offset, recursion);
                        assertThat(ScopeSnapshot.exist()).isFalse();
                        if (Mode.CURRENT.isWoven()) {
                            // A handover left behind would rob this call, which passes no proxy, of its outer half.
                            assertWorks(target);
                        }
                        assertWorks(service);
                    }
                },
                null);
        new Thread(null, task, "overflowing", STACK_BYTES).start();
        task.get();
    }

    private static void overflow(int offset, Runnable recursion) {
        assertThatThrownBy(() -> signalledBy(() -> padded(offset, recursion))).isInstanceOf(StackOverflowError.class);
    }

    private static void padded(int frames, Runnable work) {
        if (frames == 0) {
            work.run();
        } else {
            padded(frames - 1, work);
        }
    }

    private void assertWorks(Consumer<Runnable> called) {
        events.clear();
        target.cleanUps = 0;
        target.recoveries = 0;

        signalledBy(() -> called.accept(() -> {
            Conditions.defer("deferred");
            events.add("attempt");
        }));

        assertThat(events).containsExactly("attempt", "attempt");
        assertThat(target.recoveries).isOne();
        assertThat(target.cleanUps).isOne();
    }
}
