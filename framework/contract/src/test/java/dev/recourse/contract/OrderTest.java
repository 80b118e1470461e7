package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Handlers;
import dev.recourse.Outcome;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.WarningsAsErrors;
import dev.recourse.annotation.WithWarning;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Each annotation with its neighbours in the fixed order. They are written innermost first, to no effect. */
class OrderTest extends Contract {
    @Test
    void outerHalfNestsFromRetryOutToCleanUp() {
        Supplier<Outcome<String>> service = advise(new Supplier<Outcome<String>>() {
            @Override
            @RetryOnError(attempts = 2)
            @OnError("giveUp")
            @RethrowAs(type = SecurityException.class, message = "translated {message}")
            @CaptureConditions
            @Finally("close")
            public Outcome<String> get() {
                events.add("body");
                throw new IllegalStateException("broken");
            }

            private Outcome<String> giveUp(IllegalStateException error) {
                events.add("handler");
                throw new IllegalArgumentException("from the handler");
            }

            private void close() {
                events.add("close");
                Conditions.warn("from the clean-up");
            }
        });

        List<String> uncaptured =
                signalledBy(() -> events.add(service.get().error().orElseThrow().getMessage()));

        assertThat(events).containsExactly("body", "body", "handler", "close", "translated from the handler");
        assertThat(uncaptured).containsExactly("from the clean-up");
    }

    @Test
    void captureIsOutsideDeferrable() {
        Supplier<Outcome<String>> service = advise(new Supplier<Outcome<String>>() {
            @Override
            @Deferrable
            @CaptureConditions
            public @Nullable Outcome<String> get() {
                throw failure;
            }
        });

        assertThat(service.get().error()).containsSame(failure);
    }

    @Test
    void deferrableIsOutsideRestartableWhichIsOutsideTranslation() {
        Runnable service = advise(new Runnable() {
            @Override
            @RethrowAs(type = SecurityException.class)
            @Restartable
            @Deferrable
            public void run() {
                events.add("skip on offer: " + Restarts.isAvailable("skip"));
                throw failure;
            }
        });
        Handlers observer = Handlers.on(Exception.class, error -> {
            events.add(error.getClass().getSimpleName());
            return Resolution.skip();
        });

        Conditions.deferErrors(() -> observer.run(service::run));

        assertThat(events).containsExactly("skip on offer: true", "SecurityException");
    }

    @Test
    void onErrorIsOutsideTheDeferringBlock() {
        Supplier<String> service = advise(new Supplier<String>() {
            @Override
            @DeferErrors
            @OnError("count")
            public String get() {
                Conditions.defer("one");
                Conditions.defer("two");
                return "body";
            }

            private String count(DeferredErrorsException deferred) {
                return deferred.errors().size() + " deferred";
            }
        });

        assertThat(service.get()).isEqualTo("2 deferred");
    }

    @Test
    void innerHalfNestsFromTheEntrySignalOutToTheDeferringBlock() {
        Runnable service = advise(new Runnable() {
            @Override
            @WithWarning("muffled")
            @OnWarning("observe")
            @MuffleWarnings(matching = "muffled")
            @WarningsAsErrors
            @DeferErrors
            public void run() {
                Conditions.defer("deferred");
                Conditions.warn("strict");
            }

            private void observe(Warning warning) {
                events.add(warning.message());
            }
        });

        Throwable thrown = catchThrowable(service::run);

        assertThat(events).containsExactly("muffled", "strict");
        assertThat(thrown).isInstanceOf(WarningException.class).hasMessageContaining("strict");
        assertThat(thrown.getSuppressed()).singleElement().isInstanceOf(DeferredErrorsException.class);
    }
}
