package dev.recourse.diagnostics;

import static dev.recourse.diagnostics.Entries.attached;
import static dev.recourse.diagnostics.Entries.fields;
import static dev.recourse.diagnostics.Entries.headlines;
import static dev.recourse.diagnostics.Failures.fail;
import static dev.recourse.diagnostics.Failures.thrownBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.recourse.CapturedLog;
import dev.recourse.ConditionContext;
import dev.recourse.ConditionLog;
import dev.recourse.Conditions;
import dev.recourse.Diagnostics;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import dev.recourse.internal.Advised;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.diagnostics.LogScope;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LoggingTest {
    private static final ConditionLog LOGGED = ConditionLog.of("");
    private static final Handlers MUFFLED = Handlers.on(Warning.class, warning -> Resolution.muffle());

    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final IOException error = new IOException("disk gone");
    private int line;

    private void parse() {
        line = new Throwable().getStackTrace()[0].getLineNumber() + 1;
        Conditions.warn("no elevation");
    }

    @Test
    void entryHasSeverityTextContextAndTheApplicationsFrames() {
        // tag::block
        ConditionLog.of("import").with("file", "airports.csv").run(this::parse);
        // end::block

        String call = "dev.recourse.diagnostics.LoggingTest.parse(LoggingTest.java:" + line + ")";
        assertThat(log.lines()).containsExactly("WARN no elevation [import file=airports.csv]\n\tat " + call);
        assertThat(fields(log.events().get(0)))
                .containsOnly(
                        entry("recourse.severity", "warning"),
                        entry("recourse.type", Warning.of("").getClass().getName()),
                        entry("recourse.message", "no elevation"),
                        entry("recourse.context", "import file=airports.csv"),
                        entry("recourse.call", call),
                        entry("recourse.number", 1L));
    }

    @Test
    void levelFollowsTheSeverity() {
        Conditions.capture(() -> LOGGED.call(() -> {
            Conditions.inform("started");
            Conditions.signal(() -> "ping");
            return Conditions.stop(error);
        }));

        assertThat(headlines(log)).containsExactly("INFO started", "INFO ping", "ERROR java.io.IOException: disk gone");
        assertThat(log.events())
                .extracting(event -> fields(event).get("recourse.severity"))
                .containsExactly("message", "other", "error");
        assertThat(fields(log.events().get(0))).doesNotContainKeys("recourse.context", "recourse.dump");
    }

    @Test
    void flowIsUnchanged() {
        assertThat(Conditions.capture(() -> LOGGED.run(this::parse)).warnings()).hasSize(1);
        assertThat(LOGGED.call(() -> 7)).isEqualTo(7);
        assertThatThrownBy(() -> LOGGED.call(() -> fail(error))).isSameAs(error).hasNoSuppressedExceptions();
    }

    @Test
    void causesFollowTheFrames() {
        var wrapper = new IllegalStateException("import failed", error);
        wrapper.setStackTrace(new StackTraceElement[] {new StackTraceElement("a.B", "c", "B.java", 3)});

        thrownBy(() -> LOGGED.call(() -> fail(wrapper)));

        assertThat(log.lines()).containsExactly("""
                ERROR java.lang.IllegalStateException: import failed
                \tat a.B.c(B.java:3)
                \tcaused by java.io.IOException: disk gone""");
    }

    @Test
    void fullStackIsAttachedOnRequest() {
        thrownBy(() -> Diagnostics.defaults()
                .withFullStack(true)
                .run(() -> LOGGED.run(() -> {
                    parse();
                    throw error;
                })));

        assertThat(log.lines()).containsExactly("WARN no elevation", "ERROR java.io.IOException: disk gone");
        assertThat(attached(log.events().get(0)).getStackTrace())
                .extracting(StackTraceElement::getMethodName)
                .contains("parse", "drive");
        assertThat(attached(log.events().get(1))).isSameAs(error);
    }

    @Test
    void nestedScopesWriteOneEntryWithAllContexts() {
        thrownBy(() -> ConditionLog.of("job")
                .run(() -> LOGGED.run(() -> ConditionLog.of("row").run(() -> {
                    parse();
                    thrownBy(() -> Conditions.stop("stopped"));
                    throw error;
                }))));

        assertThat(headlines(log))
                .containsExactly(
                        "WARN no elevation [job > row]",
                        "ERROR dev.recourse.ConditionException: stopped [job > row]",
                        "ERROR java.io.IOException: disk gone [job > row]");
    }

    @Test
    void errorThatIsSignalledOnItsWayOutIsStillLoggedOnce() {
        thrownBy(() -> LOGGED.call(
                () -> Advised.method("parse()").restartable(int.class).call(() -> LOGGED.call(() -> fail(error)))));

        assertThat(log.events()).hasSize(1);
    }

    @Test
    void errorThatATaskHasLoggedIsNotLoggedAgainByTheThreadThatWaits() {
        thrownBy(() -> LOGGED.run(() -> {
            Runnable task = () -> thrownBy(() -> LOGGED.call(() -> fail(error)));
            CompletableFuture.runAsync(ConditionContext.capture().wrap(task)).join();
            throw error;
        }));

        assertThat(log.events()).hasSize(1);
    }

    @Test
    void sameObjectRaisedAnewIsLoggedAnew() {
        LOGGED.run(() -> {
            thrownBy(() -> LOGGED.call(() -> fail(error)));
            thrownBy(() -> LOGGED.call(() -> fail(error)));
            thrownBy(() -> Conditions.stop(error));
        });

        assertThat(log.events()).hasSize(3);
    }

    @Test
    void onlyTheLatestErrorsAreRememberedAsLogged() {
        for (int others : List.of(15, 16)) {
            thrownBy(() -> LOGGED.run(() -> {
                thrownBy(() -> LOGGED.call(() -> fail(error)));
                IntStream.range(0, others).forEach(i -> thrownBy(() -> Conditions.stop("other")));
                throw error;
            }));
        }

        assertThat(headlines(log))
                .filteredOn(text -> text.endsWith("disk gone"))
                .hasSize(1 + 2);
    }

    @Test
    void policyAndLoggingScopeShareOneEntry() {
        Scope policy = new Scope() {
            @Override
            protected Verdict handle(Signal signal) {
                Log.byPolicy("lenient", signal);
                return null;
            }
        };

        thrownBy(() -> Advised.method("a()").with(policy).call(() -> LOGGED.call(() -> fail(error))));
        ConditionLog.of("job").run(() -> Log.byPolicy("lenient", new Signal(error, Signal.Origin.STOP, null)));

        assertThat(headlines(log))
                .containsExactly("ERROR java.io.IOException: disk gone", "ERROR java.io.IOException: disk gone [job]");
    }

    @Test
    void thousandsOfWarningsAreAllCountedButOnlyTheFirstHundredHaveStacks() {
        MUFFLED.run(() -> LOGGED.run(() -> {
            IntStream.range(0, 2_000).forEach(i -> parse());
            thrownBy(() -> Conditions.stop(error));
        }));

        assertThat(log.lines().subList(0, 100)).allMatch(text -> text.contains("\n\tat "));
        assertThat(log.lines().subList(100, 2_000)).containsOnly("WARN no elevation");
        assertThat(fields(log.events().get(2_000)))
                .containsEntry("recourse.number", 2_001L)
                .containsKey("recourse.call");
    }

    @Test
    void lineBreaksInTextOrContextCannotForgeALine() {
        ConditionLog.of("a\nERROR b").with("id", "c\rd").run(() -> Conditions.warn("e\nERROR f\u001b[2J {}"));

        assertThat(headlines(log)).containsExactly("WARN e\\nERROR f\\u001b[2J {} [a\\nERROR b id=c\\rd]");
    }

    @Test
    void failureOfLoggingDoesNotReplaceTheError() {
        Scope broken = new LogScope(
                () -> {
                    throw new IllegalStateException("hunter2");
                },
                false);

        assertThatThrownBy(() -> Advised.method("a()").with(broken).failWith(error))
                .isSameAs(error);
        assertThat(log.lines())
                .containsExactly("ERROR A condition could not be logged: java.lang.IllegalStateException");
    }

    @Test
    void successAndMuffledWarningsNeverLookAtArguments() {
        AtomicInteger looks = new AtomicInteger();
        Object watched = new Object() {
            @Override
            public String toString() {
                return "look " + looks.incrementAndGet();
            }
        };

        LOGGED.withSensitive("pin", watched).with("id", watched).withDump().run(() -> MUFFLED.run(this::parse));

        assertThat(looks).hasValue(0);
        assertThat(log.events()).isEmpty();
    }
}
