package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Resolution;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.WithMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Waits are compared with lower bounds only, which a slow machine cannot break. */
@Timeout(30)
class RetryOnErrorTest extends Contract {
    private final List<Long> starts = new ArrayList<>();

    @Test
    void stopsAtTheFirstSuccessAndCallersNeverSeeTheEarlierErrors() {
        Supplier<String> service = advise(new Supplier<String>() {
            @Override
            @RetryOnError
            public String get() {
                return starts.isEmpty() ? Conditions.recoverable(String.class, attempt()) : "second";
            }
        });

        assertThat(choosing(Resolution.useValue("from the caller"), service)).isEqualTo("second");
    }

    @Test
    void attemptsCountTheFirstCallAndTheLastErrorCarriesTheEarlierOnes() {
        Runnable service = advise(new Runnable() {
            @Override
            @RetryOnError(attempts = 4)
            public void run() {
                throw attempt();
            }
        });

        Throwable last = catchThrowable(service::run);

        assertThat(last).hasMessage("attempt 4");
        assertThat(last.getSuppressed())
                .extracting(Throwable::getMessage)
                .containsExactly("attempt 1", "attempt 2", "attempt 3");
    }

    @Test
    void onAndExceptSelectWhatIsRetriedAndOthersArriveAsTheSameObject() {
        Consumer<RuntimeException> service = advise(new Consumer<RuntimeException>() {
            @Override
            @RetryOnError(attempts = 2, on = IllegalArgumentException.class, except = NumberFormatException.class)
            public void accept(RuntimeException error) {
                events.add(error.getMessage());
                throw error;
            }
        });

        for (RuntimeException error :
                List.of(new IllegalArgumentException("on"), new NumberFormatException("except"), failure)) {
            assertThatThrownBy(() -> service.accept(error)).isSameAs(error);
        }
        assertThat(events).containsExactly("on", "on", "except", "broken");
    }

    @Test
    void delayGrowsByTheMultiplier() {
        Runnable service = advise(new Runnable() {
            @Override
            @RetryOnError(delay = "10ms", multiplier = 5)
            public void run() {
                throw attempt();
            }
        });

        assertThatThrownBy(service::run).hasMessage("attempt 3");
        assertThat(waitAfter(1)).isGreaterThanOrEqualTo(Duration.ofMillis(10));
        assertThat(waitAfter(2)).isGreaterThanOrEqualTo(Duration.ofMillis(50));
    }

    @Test
    void maxDelayBoundsAnOverflowingBackOffAndAJitterLargerThanTheDelay() {
        Runnable service = advise(new Runnable() {
            @Override
            @RetryOnError(attempts = 30, delay = "1h", multiplier = 1e30, jitter = "300d", maxDelay = "1ms")
            public void run() {
                throw attempt();
            }
        });

        assertThatThrownBy(service::run).hasMessage("attempt 30");
    }

    @Test
    void jitterAloneMakesSomeAttemptsWait() {
        Runnable service = advise(new Runnable() {
            @Override
            @RetryOnError(attempts = 60, jitter = "1h", maxDelay = "3ms")
            public void run() {
                throw attempt();
            }
        });

        assertThatThrownBy(service::run).hasMessage("attempt 60");
        // Each wait is the longest with even odds, so fewer than five of 59 happen once in 10^12 runs.
        assertThat(IntStream.range(1, 60).mapToObj(this::waitAfter).filter(wait -> wait.toMillis() >= 3))
                .hasSizeGreaterThanOrEqualTo(5);
    }

    @Test
    void interruptDuringADelayEndsTheAttemptsAndKeepsTheFlag() {
        Runnable service = advise(new Runnable() {
            @Override
            @RetryOnError(delay = "1h")
            public void run() {
                Thread.currentThread().interrupt();
                throw attempt();
            }
        });

        Throwable last = catchThrowable(service::run);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(last).hasMessage("attempt 1");
    }

    @Test
    void everyAttemptGoesThroughAllInnerAdvice() {
        Runnable service = advise(new Runnable() {
            @Override
            @RetryOnError(attempts = 2)
            @DeferErrors
            @WithMessage("entered")
            public void run() {
                Conditions.defer(attempt());
            }
        });

        List<String> signalled =
                signalledBy(() -> assertThat(catchThrowableOfType(DeferredErrorsException.class, service::run)
                                .errors())
                        .extracting(Exception::getMessage)
                        .containsExactly("attempt 2"));

        assertThat(signalled).containsExactly("entered", "entered");
    }

    private IllegalStateException attempt() {
        starts.add(System.nanoTime());
        return new IllegalStateException("attempt " + starts.size());
    }

    private Duration waitAfter(int attempt) {
        return Duration.ofNanos(starts.get(attempt) - starts.get(attempt - 1));
    }
}
