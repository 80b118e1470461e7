package dev.recourse.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.slf4j.MDC;

class SurroundingsTest {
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
        Surroundings place = Surroundings.capture();
        MDC.setContextMap(Map.of("span", "new"));

        assertThat(place.call(MDC::getCopyOfContextMap)).isEqualTo(Map.of("request", "7", "span", "new"));
        assertThat(MDC.getCopyOfContextMap()).isEqualTo(Map.of("span", "new"));
        assertThat(Surroundings.exist()).isFalse();
    }

    @Test
    void leavingBringsBackTheThreadsOwnScopesWithTheirRestarts() {
        MDC.put("request", "7");
        Surroundings other = Surroundings.capture();
        MDC.clear();

        Restarts.offer("own", arguments -> "taken").call(() -> {
            assertThat(Surroundings.exist()).isTrue();
            Surroundings before = Surroundings.capture();
            other.enter();
            assertThat(Restarts.available()).isEmpty();
            assertThat(MDC.get("request")).isEqualTo("7");
            Surroundings.leave(before);
            assertThat(MDC.get("request")).isNull();

            Surroundings.enterNone();
            assertThat(Surroundings.exist()).isFalse();
            Surroundings.leave(before);
            assertThat(Restarts.available()).containsExactly("own");
            return "";
        });

        other.enter();
        Surroundings.leave(null);
        assertThat(Surroundings.exist()).isFalse();
    }

    @Test
    void aThreadThatIsThereAlreadyStaysButScopesOfItsOwnAreLeftOut() {
        noting("captured").run(() -> {
            Surroundings place = Surroundings.capture();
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
            Surroundings place = Surroundings.capture();
            for (int i = 0; i < 1000; i++) {
                place = place.call(() -> noting("ended").call(Surroundings::capture));
                place = place.call(Surroundings::capture);
            }

            assertThat(place.call(SurroundingsTest::depth)).isLessThan(10);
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
            noting("" + levels).run(() -> Surroundings.capture().run(() -> nest(levels - 1)));
        }
    }

    @Test
    void aHandlerStaysOffForTheDescendantsOfATaskThatItStarted() {
        Surroundings[] place = new Surroundings[1];
        Handlers starting = Handlers.on(Warning.class, warning -> {
            seen.add(warning.message());
            place[0] = Surroundings.capture();
            return Resolution.muffle();
        });

        starting.run(() -> Surroundings.capture().run(() -> {
            Conditions.warn("first");
            for (int i = 0; i < 5; i++) {
                place[0] = place[0].call(() -> noting("ended").call(Surroundings::capture));
            }
            place[0].run(() -> Conditions.warn("second"));
        }));

        assertThat(seen).containsExactly("first");
    }

    private static int depth() {
        int depth = 0;
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent) {
            depth++;
        }
        return depth;
    }
}
