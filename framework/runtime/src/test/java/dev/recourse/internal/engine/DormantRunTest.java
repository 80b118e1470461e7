package dev.recourse.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Block;
import dev.recourse.ConditionContext;
import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Message;
import dev.recourse.Resolution;
import dev.recourse.internal.async.ScopeSnapshot;
import dev.recourse.internal.util.Unchecked;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Scopes that are opened late behave as if they had been open all along. */
class DormantRunTest {
    private final List<String> opened = new ArrayList<>();
    private final List<String> asked = new ArrayList<>();
    private final List<String> returned = new ArrayList<>();
    private int overflows;

    @AfterEach
    void theThreadIsClean() {
        assertThat(ScopeStack.current()).isNull();
    }

    @Test
    void aCallInWhichNothingHappensOpensOnlyItsActiveScopes() {
        assertThat(call("a", 1, () -> call("b", 0, () -> call("c", 0, () -> "value"))))
                .isEqualTo("value");
        assertThat(opened).containsExactly("a0");
    }

    @Test
    void anActiveScopeHearsOnceOfTheResultWhetherTheOthersOpenOrNot() {
        call("quiet", 1, () -> "value");
        call("woken", 1, this::signal);
        assertThat(returned).containsExactly("quiet0", "woken1", "woken0");
    }

    @Test
    void aSignalFromTheEndOfAnActiveScopeOpensNoScopeInsideIt() {
        call("a", 0, () -> call("signalsAtItsEnd", 1, () -> "value"));
        assertThat(opened).containsExactly("a0", "a1", "signalsAtItsEnd0");
        assertThat(asked).containsExactly("signalsAtItsEnd0", "a1", "a0");
    }

    @Test
    void aSignalMeetsTheScopesOfAllCallsInnermostFirst() {
        call("a", 1, () -> call("b", 0, () -> call("c", 0, this::signal)));
        assertThat(asked).containsExactly("c1", "c0", "b1", "b0", "a1", "a0");
    }

    @Test
    void aThrownExceptionPassesThemInTheSameOrder() {
        IllegalStateException error = new IllegalStateException();
        assertThatThrownBy(() -> call(
                        "a",
                        0,
                        () -> call("b", 0, () -> {
                            throw error;
                        })))
                .isSameAs(error);
        assertThat(asked).containsExactly("b1", "b0", "a1", "a0");
    }

    @Test
    void aCallThatHasReturnedTakesNoPart() {
        call("a", 0, () -> {
            call("quiet", 0, () -> null);
            call("woken", 0, this::signal);
            return signal();
        });
        assertThat(asked).containsExactly("woken1", "woken0", "a1", "a0", "a1", "a0");
        assertThat(opened).containsExactlyInAnyOrder("a0", "a1", "woken0", "woken1");
    }

    @Test
    void aBlockStandsBetweenTheCallsAroundAndInsideIt() {
        Handlers block = Handlers.on(Message.class, message -> {
            asked.add("block");
            return Resolution.decline();
        });
        call("a", 0, () -> block.call(() -> call("b", 0, this::signal)));
        assertThat(asked).containsExactly("b1", "b0", "block", "a1", "a0");
    }

    @Test
    void theyFollowATaskToAnotherThread() {
        call("a", 0, () -> {
            Runnable task = this::signal;
            return CompletableFuture.runAsync(ConditionContext.capture().wrap(task))
                    .get();
        });
        assertThat(asked).containsExactly("a1", "a0");
    }

    @Test
    void aTaskThatComesBackToItsPlaceLeavesThemBehind() {
        call("a", 0, () -> {
            ScopeSnapshot place = ScopeSnapshot.capture();
            return place.call(() -> call("b", 0, () -> place.call(this::signal)));
        });
        assertThat(asked).containsExactly("a1", "a0");
    }

    @Test
    void anOverflowWhileTheyOpenLosesNone() {
        overflows = 1;
        call(
                "a",
                0,
                () -> call("b", 0, () -> {
                    assertThatThrownBy(this::signal).isInstanceOf(StackOverflowError.class);
                    return signal();
                }));
        assertThat(asked).containsExactly("b1", "b0", "a1", "a0");
    }

    @Test
    void aCallWhoseScopesCannotOpenIsGoneOnceItHasFailed() {
        call("a", 0, () -> {
            overflows = 2;
            assertThatThrownBy(() -> call("b", 0, this::signal)).isInstanceOf(StackOverflowError.class);
            return signal();
        });
        assertThat(asked).containsExactly("a1", "a0");
    }

    private Object signal() {
        Conditions.signal(Message.of("here"));
        return null;
    }

    /** A call with two scopes, which are named after it and their depth. */
    private Object call(String name, int firstDormant, Block<Object, Exception> body) {
        return drive(new Run() {
            @Override
            protected Scope open(int depth) {
                if (name.equals("a") && depth == 1 && overflows-- > 0) {
                    throw new StackOverflowError();
                }
                return depth < 2 ? scope(name + depth) : null;
            }

            {
                dormantFrom = firstDormant;
            }

            @Override
            protected Object proceed() throws Exception {
                return body.call();
            }
        });
    }

    private Scope scope(String name) {
        opened.add(name);
        return new Scope() {
            @Override
            protected Verdict handle(Signal signal) {
                asked.add(name);
                return null;
            }

            @Override
            protected Object returned(Object value) {
                returned.add(name);
                if (name.startsWith("signalsAtItsEnd")) {
                    signal();
                }
                return value;
            }
        };
    }

    private static Object drive(Run run) {
        try {
            return run.dormantFrom == 0 ? run.driveDormant() : run.drive();
        } catch (Throwable thrown) {
            throw Unchecked.rethrow(thrown);
        }
    }
}
