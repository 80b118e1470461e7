package dev.recourse.internal.engine;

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

    private static RuntimeSettings environment(RuntimeSettings.UnhandledWarnings mode) {
        return new RuntimeSettings() {
            @Override
            public RuntimeSettings.UnhandledWarnings unhandledWarnings() {
                return mode;
            }
        };
    }

    private void install(RuntimeSettings.UnhandledWarnings mode) {
        installed.add(SettingsLocator.install(environment(mode)));
    }

    @AfterEach
    void uninstall() {
        installed.forEach(Runnable::run);
    }

    @Test
    void ignoreDropsWarningsButNotMessages() {
        install(RuntimeSettings.UnhandledWarnings.IGNORE);

        Conditions.warn("w");
        Conditions.inform("m");

        assertThat(log.lines()).containsExactly("INFO m");
    }

    @Test
    void errorStopsAtTheSignalPoint() {
        install(RuntimeSettings.UnhandledWarnings.ERROR);

        assertThat(Conditions.capture(() -> Conditions.warn("muffled")).error()).isEmpty();
        assertThatThrownBy(() -> Conditions.warn("w"))
                .isInstanceOf(WarningException.class)
                .hasMessage("w");
    }

    @Test
    void batchReportsTheFirstFiftyAndACountWhenTheOutermostScopeEnds() {
        install(RuntimeSettings.UnhandledWarnings.BATCH);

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
        install(RuntimeSettings.UnhandledWarnings.IGNORE);
        install(RuntimeSettings.UnhandledWarnings.ERROR);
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
            public RuntimeSettings environment() {
                return UnhandledWarningsTest.environment(RuntimeSettings.UnhandledWarnings.LOG);
            }
        };

        call.drive();

        assertThat(log.lines()).containsExactly("WARN inside");
        assertThatThrownBy(() -> Conditions.warn("outside")).isInstanceOf(WarningException.class);
    }
}
