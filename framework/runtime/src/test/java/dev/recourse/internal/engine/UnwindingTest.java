package dev.recourse.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Restarts;
import dev.recourse.TryCatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnwindingTest {
    @Test
    void anErrorIsNotLockedForItsCauseUnlessAnUnwindingIsUnderWay() {
        AtomicInteger reads = new AtomicInteger();
        RuntimeException shared = new IllegalStateException() {
            @Override
            public synchronized Throwable getCause() {
                reads.incrementAndGet();
                return null;
            }
        };
        String result = TryCatch.<String, RuntimeException>of(() -> {
                    throw shared;
                })
                .on(IllegalStateException.class, error -> "recovered")
                .call();
        assertThat(result).isEqualTo("recovered");
        assertThat(reads).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 31, 32, 33, 100})
    void aWrappedUnwindingPassesAnyNumberOfHandlersForItsWrapper(int depth) {
        Object result = Restarts.offer("out", arguments -> "arrived").call(() -> nest(depth));
        assertThat(result).isEqualTo("arrived");
    }

    private static String nest(int depth) {
        if (depth > 0) {
            return TryCatch.of(() -> nest(depth - 1))
                    .on(IllegalStateException.class, error -> "caught at " + depth)
                    .call();
        }
        try {
            Restarts.invoke("out");
            return "returned";
        } catch (Error unwinding) {
            throw new IllegalStateException(unwinding);
        }
    }
}
