package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Outcome;
import dev.recourse.Warning;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.WarningsAsErrors;
import dev.recourse.annotation.WithMessage;
import dev.recourse.annotation.WithWarning;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class OrderTest {
    private final Calls calls = new Calls();
    private final Service service = new Service();

    static class Service extends Recording {
        @WithMessage("m")
        @WithWarning("w")
        @LogConditions
        @OnCondition("first")
        @MuffleMessages
        @WarningsAsErrors
        @DeferErrors
        @RetryOnError
        @OnSuccess("first")
        @OnError
        @RethrowAs(type = IllegalStateException.class)
        @Restartable
        @Deferrable
        @CaptureConditions
        @Finally("first")
        @Nullable
        Outcome<String> everything() {
            return Outcome.of("");
        }

        @Finally("first")
        @Finally("second")
        String cleaned(Throwable failure) {
            return failure == null ? "ok" : raise(failure);
        }

        @Finally("broken")
        @Finally("second")
        String badlyCleaned(Throwable failure) {
            return raise(failure);
        }

        @CaptureConditions
        Outcome<Integer> captured(String text) {
            Conditions.warn("odd");
            return Outcome.of(Integer.valueOf(text));
        }

        @RetryOnError(attempts = 3, on = IOException.class, except = FileNotFoundException.class)
        @OnError("last")
        String retried(Supplier<Exception> failure) {
            events.add("ran");
            return raise(failure.get());
        }

        @RetryOnError(delay = "1d")
        String patient() {
            events.add("ran");
            Thread.currentThread().interrupt();
            return raise(new IOException("only"));
        }

        @RetryOnError(attempts = 2, delay = "1d", multiplier = 1e300, jitter = "99d", maxDelay = "1ms")
        String capped() {
            events.add("ran");
            return raise(new IOException());
        }

        @Deferrable
        List<String> item(String text) {
            return List.of(raise(new IOException(text)));
        }

        @DeferErrors(max = 2)
        void batch(Runnable body) {
            body.run();
        }

        @DeferErrors(handler = "summary")
        String summarised(boolean breaks) {
            Conditions.defer("bad");
            return "value";
        }

        @DeferErrors(handler = "flushed")
        String flushing(Runnable body) {
            body.run();
            return "end";
        }

        String flushed(DeferredErrorsException e) {
            return e.errors().size() + " flushed, " + e.getSuppressed().length + " later";
        }

        @MuffleWarnings(matching = "x")
        void onlyInner() {}

        void first() {
            events.add("first");
        }

        void second() {
            events.add("second");
        }

        void broken() {
            throw new IllegalStateException("close");
        }

        String last(Exception e) {
            return "after " + e.getSuppressed().length;
        }

        String summary(DeferredErrorsException e, boolean breaks) {
            return breaks
                    ? raise(new IllegalStateException("handler"))
                    : e.value() + " with " + e.errors().size();
        }
    }

    @Test
    void annotationsNestInTheFixedOrderHoweverTheyAreWritten() {
        Plan plan = calls.plan(Service.class, "everything");

        assertThat(plan.outer().describe())
                .extracting(Plan.Step::annotation)
                .containsExactly(
                        "Finally",
                        "CaptureConditions",
                        "Deferrable",
                        "Restartable",
                        "RethrowAs",
                        "OnError",
                        "OnSuccess",
                        "RetryOnError");
        assertThat(plan.inner().describe())
                .extracting(Plan.Step::annotation)
                .containsExactly(
                        "DeferErrors",
                        "WarningsAsErrors",
                        "MuffleMessages",
                        "OnCondition",
                        "LogConditions",
                        "WithMessage",
                        "WithWarning");
        assertThat(plan.describe())
                .containsExactlyElementsOf(
                        Stream.concat(plan.outer().describe().stream(), plan.inner().describe().stream())
                                .toList());
    }

    @Test
    void aHalfWithoutAnnotationsIsAbsent() {
        assertThat(calls.plan(Service.class, "cleaned").inner()).isNull();
        assertThat(calls.plan(Service.class, "onlyInner").outer()).isNull();
    }

    @Test
    void cleanUpsRunInTheOrderWritten() {
        assertThat(calls.run(service, "cleaned", (Object) null)).isEqualTo("ok");
        assertThat(service.events).containsExactly("first", "second");
    }

    @Test
    void aFailingCleanUpIsSuppressedAndTheNextStillRuns() {
        Exception own = new IOException();

        assertThat(calls.failure(service, "badlyCleaned", own)).isSameAs(own);
        assertThat(own.getSuppressed()).extracting(Throwable::getMessage).containsExactly("close");
        assertThat(service.events).containsExactly("second");
    }

    @Test
    void whatWasSignalledOrThrownIsMergedIntoTheOutcome() {
        Outcome<?> good = (Outcome<?>) calls.run(service, "captured", "1");

        assertThat(good.value()).isEqualTo(1);
        assertThat(good.warnings()).containsExactly(Warning.of("odd"));
        assertThat(((Outcome<?>) calls.run(service, "captured", "x")).error())
                .containsInstanceOf(NumberFormatException.class);
    }

    @Test
    void theFallbackComesAfterTheLastAttempt() {
        assertThat(calls.run(service, "retried", (Supplier<Exception>) IOException::new))
                .isEqualTo("after 2");
        assertThat(calls.run(service, "retried", (Supplier<Exception>) FileNotFoundException::new))
                .isEqualTo("after 0");
        assertThat(calls.run(service, "retried", (Supplier<Exception>) RuntimeException::new))
                .isEqualTo("after 0");
        assertThat(service.events).hasSize(5);
    }

    @Test
    void anInterruptEndsTheAttemptsAndKeepsTheFlagAndTheFailure() {
        Throwable failure = calls.failure(service, "patient");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(failure).hasMessage("only");
        assertThat(service.events).hasSize(1);
    }

    @Test
    void maxDelayCapsEveryWait() {
        assertThat(calls.failure(service, "capped")).isInstanceOf(IOException.class);
        assertThat(service.events).hasSize(2);
    }

    @Test
    void deferrableCallsReturnEmptyUntilTheBlockReachesItsLimit() {
        Runnable body = () -> Stream.of("a", "b", "c")
                .forEach(text ->
                        service.events.add(calls.run(service, "item", text).toString()));

        DeferredErrorsException errors = (DeferredErrorsException) calls.failure(service, "batch", body);

        assertThat(errors.errors()).extracting(Throwable::getMessage).containsExactly("a", "b");
        assertThat(errors.truncated()).isTrue();
        assertThat(service.events).containsExactly("[]");
    }

    @Test
    void theHandlerOfADeferringBlockGivesTheResultOrCarriesTheErrors() {
        assertThat(calls.run(service, "summarised", false)).isEqualTo("value with 1");
        assertThat(calls.failure(service, "summarised", true).getSuppressed())
                .singleElement()
                .isInstanceOf(DeferredErrorsException.class);
    }

    @Test
    void theHandlerOfADeferringBlockAlsoTakesWhatIsFlushedButNotAnotherBlocksErrors() {
        Runnable flushing = () -> {
            Conditions.defer("first");
            try {
                Conditions.flushDeferred();
            } finally {
                Conditions.defer("in a clean-up");
            }
        };
        Runnable nested = () -> calls.run(service, "batch", flushing);

        assertThat(calls.run(service, "flushing", flushing)).isEqualTo("1 flushed, 1 later");
        assertThat(calls.failure(service, "flushing", nested)).isInstanceOf(DeferredErrorsException.class);
    }
}
