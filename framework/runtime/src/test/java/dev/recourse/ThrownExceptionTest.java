package dev.recourse;

import static dev.recourse.Watcher.fail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThrownExceptionTest {
    private final Watcher watcher = new Watcher();
    private final IllegalStateException error = new IllegalStateException("e");
    private final Restarts<String> skippable = Restarts.offer("skip", arguments -> "skipped");

    @Test
    void aCallerCanChooseTheRestartsOfAScopeThatItReaches() {
        List<String> rows = Handlers.on(NumberFormatException.class, e -> Resolution.skip())
                .call(() -> Stream.of("1", "x", "3")
                        .map(row -> skippable.call(() -> "row " + Integer.parseInt(row)))
                        .toList());

        assertThat(rows).containsExactly("row 1", "skipped", "row 3");
    }

    @Test
    void aCallingHandlerSeesItOnlyAsItPassesItsOwnScope() {
        assertThatThrownBy(() -> watcher.named("outer")
                        .run(() -> TryCatch.of(() -> watcher.named("inner").call(() -> fail(error)))
                                .andFinally(() -> watcher.seen.add("cleanup"))
                                .call()))
                .isSameAs(error);

        assertThat(watcher.seen).containsExactly("inner:e", "cleanup", "outer:e");
    }

    @Test
    void aHandlerThatItPassesCanChooseARestartFurtherOut() {
        assertThat(skippable.call(() ->
                        Handlers.on(Exception.class, e -> Resolution.skip()).call(() -> fail(error))))
                .isEqualTo("skipped");
    }

    @Test
    void noHandlerSeesOneFailureTwice() {
        Block<String, RuntimeException> inner =
                () -> skippable.call(() -> watcher.named("c").call(() -> fail(error)));

        assertThatThrownBy(() -> watcher.named("a")
                        .call(() -> skippable.call(() -> watcher.named("b").call(inner))))
                .isSameAs(error);

        assertThat(watcher.seen).containsExactly("c:e", "b:e", "a:e");
    }

    @Test
    void theSameObjectThrownAnewIsANewFailure() {
        watcher.named("h").run(() -> {
            for (int i = 0; i < 3; i++) {
                assertThatThrownBy(() -> skippable.call(() -> fail(error))).isSameAs(error);
            }
        });

        assertThat(watcher.seen).containsExactly("h:e", "h:e", "h:e");
    }

    @Test
    void aFailureThatWasCaughtDoesNotHideTheNextOneWithTheSameObject() {
        assertThatThrownBy(() -> watcher.named("outer").run(() -> {
                    assertThatThrownBy(() -> Conditions.stop(error)).isSameAs(error);
                    watcher.named("inner").call(() -> fail(error));
                }))
                .isSameAs(error);

        assertThat(watcher.seen).containsExactly("outer:e", "inner:e", "outer:e");
    }

    @Test
    void anErrorIsStillKnownAfterAFinallyBlockHasCaughtOthers() {
        assertThatThrownBy(() -> watcher.named("h").run(() -> {
                    try {
                        Conditions.stop(error);
                    } finally {
                        assertThatThrownBy(() -> Conditions.stop("other")).hasMessage("other");
                    }
                }))
                .isSameAs(error);

        assertThat(watcher.seen).containsExactly("h:e", "h:other");
    }

    @Test
    void whatAHandlerThrowsPassesItsOwnScopeAndAllInsideUnseen() {
        Handlers failing = Handlers.on(Warning.class, w -> {
                    throw error;
                })
                .and(Exception.class, watcher.named("sibling"));
        Block<String, RuntimeException> inside = () -> TryCatch.of(() -> skippable.call(() -> {
                    Conditions.warn("w");
                    return "done";
                }))
                .on(Exception.class, e -> "inside")
                .call();

        String result = TryCatch.of(() -> watcher.named("outer").call(() -> failing.call(inside)))
                .on(Exception.class, e -> "outside")
                .call();

        assertThat(result).isEqualTo("outside");
        assertThat(watcher.seen).containsExactly("outer:e");
    }

    @Test
    void whatAHandlerThrowsCanStillBeResolvedByAnInnerRestart() {
        Handlers failing = Handlers.on(Warning.class, w -> {
            throw error;
        });

        String result = Handlers.on(Exception.class, e -> Resolution.skip())
                .call(() -> failing.call(() -> "got "
                        + skippable.call(() -> {
                            Conditions.warn("w");
                            return "done";
                        })));

        assertThat(result).isEqualTo("got skipped");
    }

    @Test
    void errorsInterruptsAndCancellationsAreHandledOnlyWhereNamed() {
        for (Throwable special :
                List.of(new OutOfMemoryError(), new InterruptedException(), new CancellationException())) {
            TryCatch<String, Exception> block = TryCatch.<String, Exception>of(
                            () -> special instanceof Error e ? fail(e) : fail((Exception) special))
                    .on(Throwable.class, e -> "any")
                    .on(Exception.class, e -> "exception")
                    .on(IllegalStateException.class, e -> "state");

            assertThatThrownBy(() -> watcher.named("h").call(block::call)).isSameAs(special);
            assertThatThrownBy(() -> Conditions.capture(block::call)).isSameAs(special);
            assertThat(Thread.interrupted()).isFalse();
            assertThat(Conditions.capture(block.on(special.getClass(), e -> "named")::call)
                            .value())
                    .isEqualTo("named");
            assertThat(Thread.interrupted()).isEqualTo(special instanceof InterruptedException);
        }
        assertThat(watcher.seen).isEmpty();
    }

    @Test
    void theInterruptFlagSurvivesEveryWayOfResolvingAnInterrupt() throws InterruptedException {
        Handlers.on(InterruptedException.class, e -> Resolution.skip())
                .call(() -> skippable.call(() -> fail(new InterruptedException())));
        assertThat(Thread.interrupted()).isTrue();

        Handlers.on(InterruptedException.class, e -> Resolution.useValue(1))
                .call(() -> Conditions.recoverable(int.class, new InterruptedException()));
        assertThat(Thread.interrupted()).isTrue();

        assertThatThrownBy(TryCatch.of(() -> fail(new InterruptedException())).andFinally(() -> fail(error))::call)
                .isSameAs(error);
        assertThat(Thread.interrupted()).isTrue();
    }
}
