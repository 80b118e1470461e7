package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.Conditions;
import dev.recourse.Resolution;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.internal.util.Unchecked;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class OnErrorTest extends Contract {
    @Test
    void handlerGivesTheResultOnlyWhenTheMethodFails() {
        Function<String, Integer> parser = advise(new Function<String, Integer>() {
            @Override
            @OnError("length")
            public Integer apply(String text) {
                return Integer.valueOf(text);
            }

            private Integer length(NumberFormatException error, String text) {
                return text.length();
            }
        });

        assertThat(parser.apply("42")).isEqualTo(42);
        assertThat(parser.apply("many")).isEqualTo(4);
    }

    @Test
    void methodHasUnwoundWhenTheHandlerRuns() {
        Runnable service = advise(new Runnable() {
            @Override
            @OnError("recover")
            public void run() {
                try {
                    Conditions.stop(failure);
                } finally {
                    events.add("unwound");
                }
            }

            private void recover() {
                events.add("handler");
            }
        });

        service.run();

        assertThat(events).containsExactly("unwound", "handler");
    }

    @Test
    void plainCatchOnTheWayStillGetsTheError() {
        Supplier<String> service = advise(new Supplier<String>() {
            @Override
            @OnError(orElse = "handler")
            public String get() {
                try {
                    return Conditions.stop(failure);
                } catch (IllegalStateException e) {
                    return "catch";
                }
            }
        });

        assertThat(service.get()).isEqualTo("catch");
    }

    @Test
    void onAndExceptSelectErrorsAndOthersArriveAsTheSameObject() {
        Function<RuntimeException, String> service = advise(new Function<RuntimeException, String>() {
            @Override
            @OnError(orElse = "handled", on = IllegalArgumentException.class, except = NumberFormatException.class)
            public String apply(RuntimeException error) {
                throw error;
            }
        });
        NumberFormatException excepted = new NumberFormatException();

        assertThat(service.apply(new IllegalArgumentException())).isEqualTo("handled");
        assertThatThrownBy(() -> service.apply(excepted)).isSameAs(excepted);
        assertThatThrownBy(() -> service.apply(failure)).isSameAs(failure);
    }

    @Test
    void repeatsAreTriedInOrderAndDoNotSeeWhatAnotherThrows() {
        Function<RuntimeException, String> service = advise(new Function<RuntimeException, String>() {
            @Override
            @OnError(value = "refuse", on = NumberFormatException.class)
            @OnError(orElse = "second", on = IllegalArgumentException.class)
            @OnError(orElse = "third")
            public String apply(RuntimeException error) {
                throw error;
            }

            private String refuse() {
                throw failure;
            }
        });

        assertThat(service.apply(new IllegalArgumentException())).isEqualTo("second");
        assertThat(service.apply(new ArithmeticException())).isEqualTo("third");
        assertThatThrownBy(() -> service.apply(new NumberFormatException())).isSameAs(failure);
    }

    @Test
    void rethrowOnlyObservesAndCallersAreStillAskedAtTheSignalPoint() {
        Supplier<String> service = advise(new Supplier<String>() {
            @Override
            @OnError(value = "observe", rethrow = true)
            public String get() {
                return "got " + Conditions.recoverable(String.class, failure);
            }

            private void observe(Exception error) {
                events.add(error.getMessage());
            }
        });

        assertThat(choosing(Resolution.useValue("a value"), service)).isEqualTo("got a value");
        assertThat(events).isEmpty();
        assertThatThrownBy(service::get).isSameAs(failure);
        assertThat(events).containsExactly("broken");
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void searchCausesFindsAWrappedErrorAndEndsOnACycle() {
        Function<RuntimeException, String> service = advise(new Function<RuntimeException, String>() {
            @Override
            @OnError(value = "unwrapped", searchCauses = true)
            public String apply(RuntimeException error) {
                throw error;
            }

            private String unwrapped(NumberFormatException cause) {
                return cause.getMessage();
            }
        });
        RuntimeException cycle = new RuntimeException(failure);
        failure.initCause(cycle);

        assertThat(service.apply(new RuntimeException(new RuntimeException(new NumberFormatException("deep")))))
                .isEqualTo("deep");
        assertThat(catchThrowable(() -> service.apply(cycle))).isSameAs(cycle);
    }

    @Test
    void causesAreNotSearchedUnlessAsked() {
        RuntimeException wrapper = new RuntimeException(failure);
        Runnable service = advise(new Runnable() {
            @Override
            @OnError(on = IllegalStateException.class)
            public void run() {
                throw wrapper;
            }
        });

        assertThatThrownBy(service::run).isSameAs(wrapper);
    }

    @Test
    void outOfMemoryAndCancellationPassABareAnnotationWhileCleanUpRuns() {
        Consumer<Runnable> service = advise(new Consumer<Runnable>() {
            @Override
            @OnError
            @Finally("close")
            public void accept(Runnable work) {
                work.run();
            }

            private void close() {
                events.add("closed");
            }
        });
        OutOfMemoryError exhausted = new OutOfMemoryError();
        CancellationException cancelled = new CancellationException();

        assertThatThrownBy(() -> service.accept(() -> {
                    throw exhausted;
                }))
                .isSameAs(exhausted);
        assertThatThrownBy(() -> service.accept(() -> Conditions.stop(cancelled)))
                .isSameAs(cancelled);
        assertThat(events).containsExactly("closed", "closed");
    }

    @Test
    void interruptIsHandledOnlyWhereNamedAndItsFlagIsKept() throws Exception {
        InterruptedException interrupt = new InterruptedException();
        Callable<String> bare = advise(new Callable<String>() {
            @Override
            @OnError(orElse = "bare")
            public String call() throws InterruptedException {
                throw interrupt;
            }
        });
        Callable<String> named = advise(new Callable<String>() {
            @Override
            @OnError(orElse = "named", on = InterruptedException.class)
            public String call() throws Exception {
                return bare.call();
            }
        });

        String result = named.call();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result).isEqualTo("named");
    }

    @Test
    void anUndeclaredCheckedExceptionMatchesThroughOurProxy() {
        Runnable sneaky = advise(new Runnable() {
            @Override
            @RetryOnError
            public void run() {
                throw Unchecked.rethrow(new IOException("undeclared"));
            }
        });
        Supplier<String> caller = advise(new Supplier<String>() {
            @Override
            @OnError(on = IOException.class, orElse = "fallback")
            public String get() {
                sneaky.run();
                return "returned";
            }
        });

        assertThat(caller.get()).isEqualTo("fallback");
    }
}
