package dev.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ConditionContextTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Watcher watcher = new Watcher();

    @AfterEach
    void stopWorker() {
        worker.shutdownNow();
    }

    private <T> T elsewhere(Callable<T> task) throws Exception {
        try {
            return worker.submit(ConditionContext.capture().wrap(task)).get();
        } catch (ExecutionException e) {
            throw (Exception) e.getCause();
        }
    }

    @Test
    void handlersFollowATaskAndCanResumeItThere() throws Exception {
        Handlers handlers = Handlers.on(IOException.class, e -> Resolution.useValue("v"))
                .and(Exception.class, e -> Resolution.skip());

        String result = handlers.call(() -> elsewhere(() -> Conditions.recoverable(String.class, new IOException())
                + Restarts.offer("skip", arguments -> " skipped").call(() -> Conditions.stop("bad"))));

        assertThat(result).isEqualTo("v skipped");
    }

    @Test
    void restartsThatUnwindDoNotFollow() throws Exception {
        Restarts<Object> restarts = Restarts.offer("skip", arguments -> "skipped");

        assertThat(restarts.call(() -> elsewhere(Restarts::available))).isEqualTo(List.of());
        assertThatThrownBy(() -> restarts.call(() -> elsewhere(() -> Restarts.invoke("skip"))))
                .hasMessage(
                        "The restart skip was offered on another thread, and cannot unwind this one. No restarts are available.");
    }

    @Test
    void anExitingHandlerForWarningsOnAnotherThreadIsPassedOver() throws Exception {
        String result = TryCatch.of(() -> elsewhere(() -> {
                    Conditions.warn("odd");
                    return "done";
                }))
                .on(Warning.class, w -> "exited")
                .call();

        assertThat(result).isEqualTo("done");
        assertThat(log.lines()).containsExactly("WARN odd");
    }

    @Test
    void anErrorThatTheWaitingThreadThrowsOnIsSeenOnce() throws Exception {
        String result = TryCatch.of(() ->
                        watcher.named("h").call(() -> elsewhere(() -> Conditions.<String>stop("bad"))))
                .on(ConditionException.class, e -> "handled")
                .call();

        assertThat(result).isEqualTo("handled");
        assertThat(watcher.seen).containsExactly("h:bad");
    }

    @Test
    void aScopeThatHasEndedTakesNothing() {
        Runnable late = Conditions.capture(() -> Conditions.deferErrors(() -> watcher.named("h")
                        .call(() -> ConditionContext.capture().wrap(() -> {
                            Conditions.warn("late");
                            Conditions.defer("too late");
                        }))))
                .value();

        assertThatThrownBy(late::run).hasMessage("too late");
        assertThat(watcher.seen).isEmpty();
        assertThat(log.lines()).containsExactly("WARN late");
    }

    @Test
    void noStateStaysOnAPooledThread() throws Exception {
        watcher.named("h").run(() -> {
            assertThatThrownBy(() -> elsewhere(() -> Conditions.stop("first"))).hasMessage("first");
            worker.submit(() -> Conditions.warn("second")).get();
        });

        assertThat(watcher.seen).containsExactly("h:first");
    }

    @Test
    void aTaskSeesOnlyWhatWasCapturedAndItsThreadGetsItsOwnScopesBack() {
        Supplier<String> task = ConditionContext.capture().wrapSupplier(() -> {
            Conditions.inform("in task");
            return "done";
        });

        watcher.named("h").run(() -> Conditions.inform(task.get()));

        assertThat(watcher.seen).containsExactly("h:done");
    }
}
