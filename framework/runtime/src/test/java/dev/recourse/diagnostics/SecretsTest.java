package dev.recourse.diagnostics;

import static dev.recourse.diagnostics.Entries.attached;
import static dev.recourse.diagnostics.Entries.everything;
import static dev.recourse.diagnostics.Entries.headlines;
import static dev.recourse.diagnostics.Failures.fail;
import static dev.recourse.diagnostics.Failures.thrownBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.CapturedLog;
import dev.recourse.ConditionContext;
import dev.recourse.ConditionLog;
import dev.recourse.Conditions;
import dev.recourse.Diagnostics;
import dev.recourse.Message;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.internal.Advised;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.internal.engine.SettingsLocator;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Suppression;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
    private static final String SECRET = "hunter2";
    private static final ConditionLog LOGGED = ConditionLog.of("");

    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final IOException error = new IOException("rejected " + SECRET);

    private static Advised login() {
        return Advised.method("login(String, String)", "user", "ada", "password", SECRET);
    }

    @AfterEach
    void secretIsNowhere() {
        assertThat(everything(log)).doesNotContain(SECRET);
        assertThat(Diagnostics.current().recent().toString()).doesNotContain(SECRET);
    }

    @Test
    void contextAndTextAreMasked() {
        LOGGED.with("user", "ada").withSensitive("answer", SECRET).run(() -> Conditions.warn("ada sent " + SECRET));

        assertThat(headlines(log)).containsExactly("WARN ada sent *** [user=ada answer=***]");
    }

    @Test
    void allThatTheRuntimeLogsOfItsOwnAccordIsMasked() {
        login().run(() -> {
            Conditions.warn("weak " + SECRET);
            Conditions.inform("got " + SECRET);
            Log.recovered("login()", error);
            Log.failed("login()", error);
            Log.byPolicy("lenient", new Signal(error, Signal.Origin.STOP, null));
            Log.byPolicy("lenient", new Signal(Message.of(SECRET), Signal.Origin.INFORM, null));
            Suppression.attach(new Exception("no suppression", null, false, false) {}, error);
        });

        assertThat(log.lines())
                .containsExactly(
                        "WARN weak ***",
                        "INFO got ***",
                        "WARN login() recovered from java.io.IOException: rejected ***",
                        "WARN login() failed with java.io.IOException: rejected ***",
                        "WARN Policy lenient: java.io.IOException: rejected ***",
                        "INFO Policy lenient: ***",
                        "ERROR A failure could not be passed on: rejected ***");
    }

    @Test
    void batchOfWarningsIsMasked() {
        Runnable undo = SettingsLocator.install(new RuntimeSettings() {
            @Override
            public RuntimeSettings.UnhandledWarnings unhandledWarnings() {
                return RuntimeSettings.UnhandledWarnings.BATCH;
            }
        });
        try {
            Advised.method("job()").run(() -> login().run(() -> Conditions.warn("weak " + SECRET)));
        } finally {
            undo.run();
        }

        assertThat(log.lines()).containsExactly("WARN 1 warning occurred:\n  - weak ***");
    }

    @Test
    void outerScopeMasksWhatAnEndedCallHasThrownAndTheCallerGetsItUntouched() {
        assertThatThrownBy(() -> LOGGED.call(() -> login().failWith(error)))
                .isSameAs(error)
                .hasMessage("rejected hunter2")
                .hasNoSuppressedExceptions();

        assertThat(headlines(log)).containsExactly("ERROR java.io.IOException: rejected ***");
    }

    @Test
    void textThatIsCopiedFromAFailureIsMaskedWhileTheOuterScopeLasts() {
        LOGGED.run(() -> {
            Throwable caught = thrownBy(() -> login().failWith(error));
            thrownBy(() -> Advised.method("other(String)", "token", "t0k3n").failWith(new IOException()));
            Conditions.warn("giving up: " + caught.getMessage());
        });

        assertThat(headlines(log)).containsExactly("WARN giving up: rejected ***");
    }

    @Test
    void causesAndSuppressedFailuresAreMaskedAfterEveryScopeHasEnded() {
        thrownBy(() -> login().failWith(error));
        var closing = new IllegalStateException("closing", error);
        var outer = new RuntimeException("failed", new Exception("plain"));
        outer.addSuppressed(closing);

        Log.recovered("job()", outer);

        Throwable copy = attached(log.events().get(0));
        assertThat(copy).hasMessage("java.lang.RuntimeException: failed");
        assertThat(copy.getStackTrace()).isEqualTo(outer.getStackTrace());
        assertThat(copy.getCause()).hasMessage("java.lang.Exception: plain");
        assertThat(copy.getSuppressed()[0].getCause()).hasMessage("java.io.IOException: rejected ***");
    }

    @Test
    void deferredErrorsAreMaskedWhenTheirBlockReportsThem() {
        thrownBy(() -> LOGGED.run(() -> Conditions.deferErrors(() -> {
            login().run(() -> Conditions.defer(error));
            Advised.method("b(String)", "secret", "two\nlines").run(() -> Conditions.defer("bad two\nlines"));
        })));

        assertThat(headlines(log))
                .containsExactly("ERROR dev.recourse.DeferredErrorsException: "
                        + "2 errors occurred:\\n  - rejected ***\\n  - bad ***");
    }

    @Test
    void capturedWarningIsMaskedWhenItIsWrittenLater() {
        Warning warning = Conditions.capture(() -> login().run(() -> Conditions.warn("weak " + SECRET)))
                .warnings()
                .get(0);

        assertThat(Log.text(warning)).isEqualTo("weak ***");
        assertThat(Log.text(new WarningException(warning))).isEqualTo("weak ***");
        assertThat(Log.text(Warning.of(warning.message())))
                .as("another, though equal")
                .isEqualTo("weak hunter2");
    }

    @Test
    void taskOnAnotherThreadMasksTheSecretsOfItsCaller() {
        Runnable task = () -> Conditions.warn(SECRET);

        login().run(() -> CompletableFuture.runAsync(ConditionContext.capture().wrap(task))
                .join());

        assertThat(log.lines()).containsExactly("WARN ***");
    }

    @Test
    void exceptionThatIsThrownAgainAndAgainKeepsOnlyTheLatestSecrets() {
        var constant = new IOException("key0 key1 key256");

        for (int i = 0; i <= 256; i++) {
            Advised call = Advised.method("a(String)", "token", "key" + i + (i == 2 ? "x" : ""));
            thrownBy(() -> call.failWith(constant));
        }

        assertThat(Log.text(constant)).isEqualTo("key0 *** ***");
    }

    @Test
    void keptSecretsDoNotKeepTheirFailureAlive() {
        var failure = new WeakReference<>(thrownBy(() -> login().failWith(new IOException())));

        for (int i = 0; i < 10 && !failure.refersTo(null); i++) {
            System.gc();
        }

        assertThat(failure.get()).isNull();
    }

    @Test
    void attachedThrowableCannotForgeALine() {
        Log.recovered("a()", new IOException("ok", new IOException("x\n12:00 ERROR forged")));

        assertThat(everything(log)).contains("x\\n12:00 ERROR forged").doesNotContain("\n12:00");
    }

    @Test
    void throwableWithNothingToHideIsHandedOverAsItIs() {
        var plain = new IOException(null, new IOException("cause"));

        login().run(() -> Log.recovered("a()", plain));

        assertThat(attached(log.events().get(0))).isSameAs(plain);
    }

    @Test
    void throwableThatHasTheSecretOnlyInItsOtherTextsOrThatFailsIsCopied() {
        Exception localised = new Exception("plain") {
            @Override
            public String getLocalizedMessage() {
                return SECRET;
            }
        };
        Exception failing = new Exception() {
            @Override
            public String getMessage() {
                throw new IllegalStateException();
            }
        };

        login().run(() -> Stream.of(localised, failing).forEach(each -> Log.recovered("a()", each)));

        assertThat(log.events())
                .extracting(Entries::attached)
                .hasSize(2)
                .noneMatch(each -> each == localised || each == failing);
    }

    @Test
    void cycleOfCausesEnds() {
        var first = new IOException(SECRET);
        first.initCause(new IOException("second", first));

        thrownBy(() -> LOGGED.withSensitive("a", SECRET).call(() -> fail(first)));
        Log.recovered("a()", first);

        assertThat(log.lines().get(0)).containsOnlyOnce("caused by");
        assertThat(attached(log.events().get(1)).getCause())
                .hasMessage("java.io.IOException: second")
                .hasNoCause();
    }

    @ParameterizedTest
    @CsvSource({"50, true", "51, false", "5000, false"})
    void atMostFiftyThrowablesAreHandedOver(int length, boolean same) {
        Throwable chain = null;
        for (int i = 0; i < length; i++) {
            chain = new Exception("link", chain, true, false) {};
        }

        Log.recovered("a()", chain);

        Throwable handed = attached(log.events().get(0));
        assertThat(handed == chain).isEqualTo(same);
        assertThat(Stream.iterate(handed, Objects::nonNull, Throwable::getCause).count())
                .isEqualTo(50);
    }
}
