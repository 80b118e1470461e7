package dev.recourse.internal.async;

import static dev.recourse.internal.async.Later.calling;
import static dev.recourse.internal.async.Later.cleanup;
import static dev.recourse.internal.async.Later.elsewhere;
import static dev.recourse.internal.async.Later.exiting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import dev.recourse.internal.diagnostics.StackFrames;
import dev.recourse.internal.engine.GlobalHandlers;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.restart.RestartScope;
import dev.recourse.internal.restart.StandardRestarts;
import dev.recourse.internal.util.Unchecked;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.slf4j.MDC;

/** What the scopes of a pending call have to do with those of its caller and of its tasks. */
@SuppressWarnings("FutureReturnValueIgnored") // A body gives its future to the run under test, as an Object.
class AsyncScopesTest {
    private final CompletableFuture<Object> work = new CompletableFuture<>();
    private final IOException disk = new IOException("disk");
    private final List<Object> seen = new ArrayList<>();

    private static Scope skippable() {
        return new RestartScope<>(List.of(StandardRestarts.skip(() -> "skipped")), "call");
    }

    @AfterEach
    void clearLoggingContext() {
        MDC.clear();
    }

    private Resolution note(Object condition) {
        seen.add(condition);
        return Resolution.decline();
    }

    private void failInATask(Later call, Runnable task) {
        elsewhere(() -> work.completeExceptionally(catchThrowable(() -> call.inside.run(task))));
    }

    @Test
    void theBodyCanUnwindToItsCallerUntilItReturns() {
        Object result = TryCatch.<Object, RuntimeException>of(
                        () -> Later.start(List.of(cleanup(() -> seen.add("cleanup"))), () -> {
                            Conditions.warn("smoke");
                            return work;
                        }))
                .on(Warning.class, Warning::message)
                .call();

        assertThat(result).isEqualTo("smoke");
        assertThat(seen).containsExactly("cleanup");
    }

    @Test
    void laterStepsReachTheCallersHandlersButNotItsRestarts() {
        Supplier<Scope> looking = cleanup(() -> {
            seen.add(Restarts.available());
            Conditions.warn("late");
        });

        Restarts.offer("leave", arguments -> false)
                .call(() -> Handlers.on(Warning.class, warning -> note(warning.message()))
                        .call(() -> {
                            Later.start(List.of(looking, cleanup(() -> {})), () -> work);
                            return work.complete("done");
                        }));

        assertThat(seen).containsExactly(List.of(), "late");
    }

    @Test
    void theFramesOfAPendingCallEndAtItsScopes() {
        Later.start(List.of(cleanup(() -> {})), () -> {
            seen.addAll(StackFrames.application(new Throwable().getStackTrace(), 1));
            return work;
        });

        // This test's own frames count as plumbing, so any frame would be JUnit's.
        assertThat(seen).isEmpty();
        assertThat(StackFrames.application(new Throwable().getStackTrace(), 1)).isNotEmpty();
    }

    @Test
    void aCallWithoutScopesStillEnds() {
        Later call = Handlers.on(Warning.class, this::note).call(() -> Later.start(List.of(), () -> work));

        work.complete("done");

        assertThat(call.result).isCompletedWithValue("done");
    }

    @Test
    void noHandlerSeesAnErrorTwiceOnItsWayFromATaskToTheCaller() {
        Throwable thrown = catchThrowable(() -> Handlers.on(IOException.class, error -> note("caller"))
                .run(() -> {
                    Later call = Later.start(List.of(calling(IOException.class, error -> note("own"))), () -> work);
                    failInATask(call, () -> Unchecked.rethrow(catchThrowable(() -> Conditions.stop(disk))));
                    throw (IOException) call.failure();
                }));

        assertThat(thrown).isSameAs(disk);
        assertThat(seen).containsExactly("own", "caller");
    }

    @Test
    void globalHandlersSeeAThrownErrorOnlyOnceNoCallerIsLeft() {
        Runnable uninstall = GlobalHandlers.install(this::note);
        Handlers caller = Handlers.on(Warning.class, warning -> Resolution.decline());
        try {
            caller.run(() -> Later.start(List.of(cleanup(() -> {})), () -> CompletableFuture.failedFuture(disk)));
            assertThat(seen).isEmpty();

            caller.run(() -> Later.start(List.of(cleanup(() -> {})), () -> work));
            Later.start(List.of(cleanup(() -> {})), () -> work);
            work.completeExceptionally(disk);
        } finally {
            uninstall.run();
        }

        assertThat(seen).containsExactly(disk, disk);
    }

    @Test
    void anErrorInATaskCarriesTheChosenRestartToThePendingCall() {
        assertThat(afterAnErrorInATask(error -> Resolution.skip()).result).isCompletedWithValue("skipped");
        assertThat(seen).containsExactly(List.of("skip"));
    }

    @Test
    void soItDoesWhenTheHandlerInvokesTheRestart() {
        assertThat(afterAnErrorInATask(error -> Restarts.invoke("skip")).result).isCompletedWithValue("skipped");
    }

    private Later afterAnErrorInATask(Function<Object, Object> handler) {
        Supplier<Scope> choosing = calling(Exception.class, error -> {
            seen.add(Restarts.available());
            return handler.apply(error);
        });
        Later call = Later.start(List.of(choosing, AsyncScopesTest::skippable), () -> work);
        failInATask(call, () -> Conditions.stop("bad row"));
        return call;
    }

    @Test
    void aWarningInATaskHasNoWayToARestart() {
        Later call = Later.start(
                List.of(calling(Warning.class, warning -> note(Restarts.available())), AsyncScopesTest::skippable),
                () -> work);

        call.inside.run(() -> {
            seen.add(Restarts.isAvailable("skip"));
            Conditions.warn("smoke");
        });

        assertThat(seen).containsExactly(false, List.of());
    }

    @Test
    void onlyOpenScopesOfAPendingCallCountAsInside() {
        Later call = Later.start(List.of(AsyncScopesTest::skippable), () -> work);
        Handlers plain = Handlers.on(Warning.class, this::note);

        assertThat(plain.call(AsyncRun::isInside)).isFalse();
        assertThat(call.inside.call(() -> plain.call(AsyncRun::isInside))).isTrue();
        work.complete("done");
        assertThat(call.inside.call(AsyncRun::isInside)).isFalse();
    }

    @Test
    void aLaterStepHasTheCallersLoggingContextAndClassLoaderAndLeavesNeither() {
        Supplier<Scope> looking = exiting(
                IOException.class,
                error -> List.of(
                        MDC.getCopyOfContextMap(), Thread.currentThread().getContextClassLoader()));
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        MDC.put("request", "mine");
        Later call = Later.start(List.of(looking), () -> work);

        elsewhere(() -> {
            Thread.currentThread().setContextClassLoader(null);
            MDC.setContextMap(Map.of("request", "another", "user", "theirs"));
            work.completeExceptionally(disk);
            assertThat(MDC.getCopyOfContextMap()).isEqualTo(Map.of("request", "another", "user", "theirs"));
            assertThat(Thread.currentThread().getContextClassLoader()).isNull();
        });

        assertThat(call.result).isCompletedWithValue(List.of(Map.of("request", "mine"), own));
    }

    @Test
    void aThreadWithoutALoggingContextIsLeftWithout() {
        MDC.put("request", "mine");
        Later.start(List.of(AsyncScopesTest::skippable), () -> work);
        MDC.clear();

        work.complete("done");

        assertThat(MDC.get("request")).isNull();
    }
}
