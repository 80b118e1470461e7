package dev.recourse.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.ConditionContext;
import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Handlers;
import dev.recourse.Outcome;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import dev.recourse.internal.engine.ScopeStack;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("forked")
class StackOverflowTest {
    private static final int OFFSETS = 150;

    @Test
    void theThreadIsCleanWhereverItsStackOverflowsEvenOnAColdStart() throws Exception {
        assertThat(Fork.output(StackOverflowTest.class, "-Xss256k"))
                .isEqualTo(OFFSETS + " overflows, 0 left state behind");
    }

    public static void main(String[] arguments) {
        int overflows = 0;
        int dirty = 0;
        // Each offset moves the point of the overflow by one small frame.
        for (int offset = 0; offset < OFFSETS; offset++) {
            try {
                padded(offset);
            } catch (StackOverflowError expected) {
                overflows++;
            }
            Outcome<Object> after = Conditions.capture(() -> Conditions.deferErrors(() -> {
                Conditions.warn("after");
                Conditions.defer("after");
                return null;
            }));
            boolean works =
                    after.warnings().size() == 1 && after.error().orElseThrow() instanceof DeferredErrorsException;
            dirty += ScopeStack.top() == null && works ? 0 : 1;
        }
        System.out.println(overflows + " overflows, " + dirty + " left state behind");
    }

    private static Object padded(int frames) {
        return frames == 0 ? recurse() : padded(frames - 1);
    }

    private static Object recurse() {
        return Restarts.offer("skip", arguments -> null)
                .call(TryCatch.of(() -> Conditions.deferErrors(() -> Handlers.on(Warning.class, warning -> {
                                    ConditionContext.capture()
                                            .wrap((Runnable) StackOverflowTest::recurse)
                                            .run();
                                    return Resolution.muffle();
                                })
                                .run(() -> Conditions.warn("deeper"))))
                        .on(Exception.class, e -> null)
                        .andFinally(() -> {})::call);
    }
}
