package dev.recourse.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.CapturedLog;
import dev.recourse.Conditions;
import dev.recourse.WarningException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class UnhandledWarningsTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final List<Runnable> installed = new ArrayList<>();

    private static Environment environment(UnhandledWarnings mode) {
        return new Environment() {
            @Override
            public UnhandledWarnings unhandledWarnings() {
                return mode;
            }
        };
    }

    private void install(UnhandledWarnings mode) {
        installed.add(Environments.install(environment(mode)));
    }

    @AfterEach
    void uninstall() {
        installed.forEach(Runnable::run);
    }

    @Test
    void ignoreDropsWarningsButNotMessages() {
        install(UnhandledWarnings.IGNORE);

        Conditions.warn("w");
        Conditions.inform("m");

        assertThat(log.lines()).containsExactly("INFO m");
    }

    @Test
    void errorStopsAtTheSignalPoint() {
        install(UnhandledWarnings.ERROR);

        assertThat(Conditions.capture(() -> Conditions.warn("muffled")).error()).isEmpty();
        assertThatThrownBy(() -> Conditions.warn("w"))
                .isInstanceOf(WarningException.class)
                .hasMessage("w");
    }

    @Test
    void batchReportsTheFirstFiftyAndACountWhenTheOutermostScopeEnds() {
        install(UnhandledWarnings.BATCH);

        assertThatThrownBy(() -> Conditions.deferErrors(() -> {
                    Conditions.deferErrors(() -> IntStream.range(0, 52).forEach(i -> Conditions.warn("w")));
                    Conditions.inform("still running");
                    Conditions.stop("failed");
                }))
                .hasMessage("failed");
        Conditions.warn("outside");

        assertThat(log.lines())
                .containsExactly(
                        "INFO still running",
                        "WARN 52 warnings occurred:" + "\n  - w".repeat(50) + "\n  ... and 2 more",
                        "WARN outside");
    }

    @Test
    void aCallKeepsTheSettingsOfItsOwnApplication() throws Throwable {
        install(UnhandledWarnings.IGNORE);
        install(UnhandledWarnings.ERROR);
        Run call = new Run() {
            @Override
            protected Scope open(int depth) {
                return depth == 0 ? new Scope() : null;
            }

            @Override
            protected Object proceed() {
                Conditions.deferErrors(() -> Conditions.warn("inside"));
                return null;
            }

            @Override
            public Environment environment() {
                return UnhandledWarningsTest.environment(UnhandledWarnings.LOG);
            }
        };

        call.drive();

        assertThat(log.lines()).containsExactly("WARN inside");
        assertThatThrownBy(() -> Conditions.warn("outside")).isInstanceOf(WarningException.class);
    }
}
