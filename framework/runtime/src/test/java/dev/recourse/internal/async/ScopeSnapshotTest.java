package dev.recourse.internal.async;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.Warning;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.slf4j.MDC;

class ScopeSnapshotTest {
    private final List<String> seen = new ArrayList<>();

    @AfterEach
    void clearLoggingContext() {
        MDC.clear();
    }

    private Handlers noting(String name) {
        return Handlers.on(Warning.class, warning -> {
            seen.add(name);
            return Resolution.decline();
        });
    }

    @Test
    void aTaskIsLentTheLoggingEntriesThatItsThreadLacks() {
        MDC.setContextMap(Map.of("request", "7", "span", "old"));
        ScopeSnapshot place = ScopeSnapshot.capture();
        MDC.setContextMap(Map.of("span", "new"));

        assertThat(place.call(MDC::getCopyOfContextMap)).isEqualTo(Map.of("request", "7", "span", "new"));
        assertThat(MDC.getCopyOfContextMap()).isEqualTo(Map.of("span", "new"));
        assertThat(ScopeSnapshot.exist()).isFalse();
    }

    @Test
    void leavingBringsBackTheThreadsOwnScopesWithTheirRestarts() {
        MDC.put("request", "7");
        ScopeSnapshot other = ScopeSnapshot.capture();
        MDC.clear();

        Restarts.offer("own", arguments -> "taken").call(() -> {
            assertThat(ScopeSnapshot.exist()).isTrue();
            ScopeSnapshot before = ScopeSnapshot.capture();
            other.enter();
            assertThat(Restarts.available()).isEmpty();
            assertThat(MDC.get("request")).isEqualTo("7");
            ScopeSnapshot.leave(before);
            assertThat(MDC.get("request")).isNull();

            ScopeSnapshot.enterNone();
            assertThat(ScopeSnapshot.exist()).isFalse();
            ScopeSnapshot.leave(before);
            assertThat(Restarts.available()).containsExactly("own");
            return "";
        });

        other.enter();
        ScopeSnapshot.leave(null);
        assertThat(ScopeSnapshot.exist()).isFalse();
    }

    @Test
    void aThreadThatIsThereAlreadyStaysButScopesOfItsOwnAreLeftOut() {
        noting("captured").run(() -> {
            ScopeSnapshot place = ScopeSnapshot.capture();
            place.run(() -> {
                assertThat(place.call(ScopeStack::current)).isSameAs(ScopeStack.current());
                noting("own").run(() -> place.run(() -> Conditions.warn("smoke")));
            });
        });

        assertThat(seen).containsExactly("captured");
    }

    @Test
    void tasksThatStartTheirSuccessorsDoNotPileUpScopes() {
        noting("root").run(() -> {
            ScopeSnapshot place = ScopeSnapshot.capture();
            for (int i = 0; i < 1000; i++) {
                place = place.call(() -> noting("ended").call(ScopeSnapshot::capture));
                place = place.call(ScopeSnapshot::capture);
            }

            assertThat(place.call(ScopeSnapshotTest::depth)).isLessThan(10);
            place.run(() -> Conditions.warn("smoke"));
        });

        assertThat(seen).containsExactly("root");
    }

    @Test
    void tasksThatAreStillRunningAreNotCutOut() {
        nest(5);

        assertThat(seen).containsExactly("1", "2", "3", "4", "5");
    }

    private void nest(int levels) {
        if (levels == 0) {
            Conditions.warn("smoke");
        } else {
            noting("" + levels).run(() -> ScopeSnapshot.capture().run(() -> nest(levels - 1)));
        }
    }

    @Test
    void aHandlerStaysOffForTheDescendantsOfATaskThatItStarted() {
        ScopeSnapshot[] place = new ScopeSnapshot[1];
        Handlers starting = Handlers.on(Warning.class, warning -> {
            seen.add(warning.message());
            place[0] = ScopeSnapshot.capture();
            return Resolution.muffle();
        });

        starting.run(() -> ScopeSnapshot.capture().run(() -> {
            Conditions.warn("first");
            for (int i = 0; i < 5; i++) {
                place[0] = place[0].call(() -> noting("ended").call(ScopeSnapshot::capture));
            }
            place[0].run(() -> Conditions.warn("second"));
        }));

        assertThat(seen).containsExactly("first");
    }

    private static int depth() {
        int depth = 0;
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent()) {
            depth++;
        }
        return depth;
    }
}
