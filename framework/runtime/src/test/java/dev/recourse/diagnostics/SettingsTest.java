package dev.recourse.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.recourse.ConditionLog;
import dev.recourse.Conditions;
import dev.recourse.Debugger;
import dev.recourse.Diagnostics;
import dev.recourse.LoggedCondition;
import dev.recourse.Severity;
import dev.recourse.Warning;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.engine.Signal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class SettingsTest {
    private final Diagnostics diagnostics = Diagnostics.defaults();

    private static void warn(int count) {
        IntStream.rangeClosed(1, count).forEach(i -> Conditions.warn("w" + i));
    }

    @Test
    void recentConditionsHaveWhatTheLogHas() {
        Instant before = Instant.now();
        diagnostics.run(() -> ConditionLog.of("job").run(() -> Conditions.warn("late")));

        // tag::recent
        List<LoggedCondition> warnings = diagnostics.recent().stream()
                .filter(logged -> logged.severity() == Severity.WARNING)
                .toList();
        // end::recent

        assertThat(warnings).singleElement().satisfies(logged -> {
            assertThat(logged.message()).isEqualTo("late");
            assertThat(logged.context()).containsExactly("job");
            assertThat(logged.calls().get(0).getFileName()).isEqualTo("SettingsTest.java");
            assertThat(logged.thread()).isEqualTo(Thread.currentThread().getName());
            assertThat(logged.time()).isBetween(before, Instant.now());
            assertThat(logged.dump()).isEmpty();
        });
    }

    @Test
    void bufferKeepsTheLatestOldestFirst() {
        Diagnostics two = diagnostics.withRecentLimit(2);
        Diagnostics none = diagnostics.withRecentLimit(0);

        Stream.of(diagnostics, two, none).forEach(each -> each.run(() -> warn(101)));

        assertThat(diagnostics.recent()).hasSize(100);
        assertThat(two.recent()).extracting(LoggedCondition::message).containsExactly("w100", "w101");
        assertThat(none.recent()).isEmpty();
        assertThat(two.withFullStack(true).recent()).isEmpty();
    }

    @Test
    void nothingIsWorkedOutOrKeptForALoggerThatIsOff() {
        var logger = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("dev.recourse");
        logger.setLevel(ch.qos.logback.classic.Level.OFF);
        try {
            diagnostics.run(() -> {
                Log.recovered("a()", new IOException());
                Log.byPolicy("lenient", new Signal(Warning.of("w"), Signal.Origin.WARN, null));
                warn(1);
                ConditionLog.of("").run(() -> Conditions.inform("asked for"));
            });
        } finally {
            logger.setLevel(null);
        }

        assertThat(diagnostics.recent()).extracting(LoggedCondition::message).containsExactly("asked for");
    }

    @Test
    void installedSettingsHoldOnAllThreadsUntilClosedAndABlockWins() {
        Diagnostics before = Diagnostics.current();
        // tag::install
        Diagnostics own = Diagnostics.defaults().withSecretNames("pin").withDumpDirectory(Path.of("/var/log/importer"));
        try (var installation = own.install()) {
            runApplication();
        }
        // end::install

        assertThat(own.recent()).extracting(LoggedCondition::message).containsExactly("pin=***");
        assertThat(diagnostics.recent()).hasSize(2);
        assertThat(Diagnostics.current()).isSameAs(before);
    }

    private void runApplication() {
        CompletableFuture.runAsync(() -> Conditions.warn("pin=1234")).join();
        diagnostics.run(() -> warn(2));
    }

    @Test
    void closingAnInstallationTwiceLeavesAnotherInForce() {
        try (var first = diagnostics.install()) {
            var second = diagnostics.install();
            second.close();
            second.close();

            assertThat(Diagnostics.current()).isSameAs(diagnostics);
        }
    }

    @Test
    void nonsenseIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> diagnostics.withRecentLimit(-1))
                .withMessage("The recent limit must be 0 or more, but is -1.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> diagnostics.withDumpLimit(-1))
                .withMessage("The dump limit must be 0 or more, but is -1.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> diagnostics.withSecretNames("-"))
                .withMessage("A secret name needs a letter or a digit, but \"-\" has none.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Debugger.console(Duration.ZERO))
                .withMessage("The debugger's timeout must be positive, but is PT0S.");
    }
}
