package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.ContextInitializer;
import ch.qos.logback.core.read.ListAppender;
import dev.recourse.ConditionContext;
import dev.recourse.ConditionLog;
import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Outcome;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.internal.engine.GlobalHandlers;
import dev.recourse.spring.LogMessage;
import dev.recourse.spring.LogWarning;
import dev.recourse.spring.LogbackBridge;
import dev.recourse.spring.internal.bridge.LogFilter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.logging.LogFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;

class LogbackBridgeTest {
    private static final Logger LOG = (Logger) LoggerFactory.getLogger("com.acme.geo.Client");

    private final Logger root = (Logger) LoggerFactory.getLogger("ROOT");
    private final ListAppender<ILoggingEvent> written = new ListAppender<>();
    private final List<String> trace = new ArrayList<>();
    private final LogbackBridge bridge = LogbackBridge.install("com.acme.geo");

    @BeforeEach
    void listen() {
        LOG.setLevel(Level.INFO);
        written.start();
        root.addAppender(written);
    }

    @AfterEach
    void restore() {
        bridge.close();
        root.detachAppender(written);
    }

    private List<String> lines() {
        return written.list.stream()
                .map(event -> event.getLoggerName() + " " + event.getFormattedMessage())
                .toList();
    }

    private String lookUp() {
        LOG.warn("no match for {}", "Ys");
        trace.add("went on");
        return "guess";
    }

    @Test
    void worksWithoutSpring() {
        // tag::plain
        try (LogbackBridge geo = LogbackBridge.install("com.acme.geo")) {
            Outcome<String> outcome = Conditions.capture(() -> lookUp());

            assertThat(outcome.warnings())
                    .containsExactly(new LogWarning("com.acme.geo.Client", "no match for Ys", null));
        }
        // end::plain
        assertThat(lines()).isEmpty();
    }

    @Test
    void everyWayOfLoggingIsBridgedOnce() {
        var cause = new IOException("timeout");
        String name = LOG.getName();

        Outcome<Void> outcome = Conditions.capture(() -> {
            LOG.warn("a", cause);
            LOG.warn("b {} {} {}", 1, 2, 3, cause);
            LOG.atWarn().setCause(cause).log("c {}", 1);
            LogFactory.getLog(name).warn("d");
            if (LOG.isInfoEnabled()) {
                LOG.info("e");
            }
        });

        assertThat(outcome.warnings())
                .containsExactly(
                        new LogWarning(name, "a", cause),
                        new LogWarning(name, "b 1 2 3", cause),
                        new LogWarning(name, "c 1", cause),
                        new LogWarning(name, "d", null));
        assertThat(outcome.messages()).containsExactly(new LogMessage(name, "e", null));
        assertThat(lines()).isEmpty();
    }

    @Test
    void otherLoggersAndLevelsAreLeftAlone() {
        LOG.setLevel(Level.WARN);

        Outcome<Void> outcome = Conditions.capture(() -> {
            LOG.info("off");
            LOG.error("error");
            LoggerFactory.getLogger("com.acme.geology").warn("other");
        });

        assertThat(outcome.occurrences()).isEmpty();
        assertThat(lines()).containsExactly("com.acme.geo.Client error", "com.acme.geology other");
    }

    @Test
    void anUnmuffledEventIsLoggedOnceAsBefore() {
        try (LogbackBridge all = LogbackBridge.install("ROOT")) {
            Handlers.on(Warning.class, warning -> {
                        trace.add(warning.message());
                        LOG.info("from a handler");
                        return Resolution.decline();
                    })
                    .run(() -> {
                        ConditionLog.of("job").run(this::lookUp);
                        Conditions.warn("our own");
                    });
        }

        assertThat(trace).containsExactly("no match for Ys", "went on", "our own");
        assertThat(lines())
                .containsExactly(
                        "com.acme.geo.Client from a handler",
                        "com.acme.geo.Client no match for Ys",
                        "com.acme.geo.Client from a handler",
                        "dev.recourse our own");
        assertThat(written.list.get(1).getArgumentArray()).containsExactly("Ys");
    }

    @Test
    void outsideAScopeNothingChanges() {
        Runnable removal = GlobalHandlers.install(condition -> Resolution.muffle());
        lookUp();
        removal.run();

        assertThat(lines()).containsExactly("com.acme.geo.Client no match for Ys");
    }

    @Test
    void strictnessTakesEffectAsTheScopeEnds() {
        assertThatThrownBy(() -> Conditions.warningsAsErrors(() -> {
                    lookUp();
                    LOG.warn("second");
                }))
                .isInstanceOf(WarningException.class)
                .hasMessage("no match for Ys")
                .satisfies(e -> assertThat(e.getSuppressed())
                        .extracting(Throwable::getMessage)
                        .containsExactly("second"));
        assertThat(trace).containsExactly("went on");
    }

    @Test
    void theBodysOwnErrorLeavesAndCarriesTheWarning() {
        var own = new IllegalStateException("own");

        assertThatThrownBy(() -> Conditions.warningsAsErrors(() -> {
                    lookUp();
                    throw own;
                }))
                .isSameAs(own);
        assertThat(own.getSuppressed()).extracting(Throwable::getMessage).containsExactly("no match for Ys");
    }

    @Test
    void anExitingHandlerTakesEffectAsTheScopeEnds() {
        String result = TryCatch.of(() -> lookUp() + lookUp())
                .on(LogWarning.class, LogWarning::message)
                .call();

        assertThat(result).isEqualTo("no match for Ys");
        assertThat(trace).containsExactly("went on", "went on");
    }

    @Test
    void aRestartIsTakenAsTheInnermostScopeEnds() {
        var skippable = Restarts.<String>offer("skip", arguments -> "skipped");

        String result = Handlers.on(WarningException.class, e -> Resolution.skip())
                .call(() -> Conditions.warningsAsErrors(
                        () -> skippable.call(this::lookUp) + " " + skippable.call(() -> "kept")));

        assertThat(result).isEqualTo("skipped kept");
        assertThat(trace).containsExactly("went on");
    }

    @Test
    void aFailingHandlerDoesNotFailTheLogCall() {
        Handlers failing = Handlers.on(Warning.class, warning -> {
            throw new IllegalStateException("handler");
        });

        assertThatThrownBy(() -> failing.call(this::lookUp)).hasMessage("handler");
        assertThat(trace).containsExactly("went on");
    }

    @Test
    void aLogCallInACleanupOrOnAWorkerFailsTheScopeAround() {
        assertThatThrownBy(() -> Conditions.warningsAsErrors(
                        () -> TryCatch.of(() -> "").andFinally(this::lookUp).call()))
                .isInstanceOf(WarningException.class);
        assertThatThrownBy(() -> Conditions.warningsAsErrors(() -> CompletableFuture.supplyAsync(
                                ConditionContext.capture().wrapSupplier(this::lookUp))
                        .join()))
                .isInstanceOf(WarningException.class);
        assertThat(trace).containsExactly("went on", "went on");
    }

    @Test
    void itOutlivesAReloadAndEndsWhenClosed() throws Exception {
        LoggerContext logback = LOG.getLoggerContext();
        for (int i = 0; i < 2; i++) {
            logback.reset();
            new ContextInitializer(logback).autoConfig();
        }
        assertThat(Conditions.capture(() -> lookUp()).warnings()).hasSize(1);

        bridge.close();
        assertThat(Conditions.capture(() -> lookUp()).warnings()).isEmpty();
        assertThat(logback.getTurboFilterList()).noneMatch(LogFilter.class::isInstance);
    }

    @Test
    void aPatternIsRefused() {
        assertThatThrownBy(() -> LogbackBridge.install("com.acme.*"))
                .hasMessage(
                        "\"com.acme.*\" is not the name of a logger. Write a package or class, such as com.acme, or ROOT for all loggers.");
    }

    // tag::annotated
    static class Places {
        @MuffleWarnings(types = LogWarning.class, matching = "no match")
        public void find() {
            LOG.warn("no match for {}", "Ys");
        }
    }
    // end::annotated

    @Test
    void eachContextHasItsOwnLoggers() {
        bridge.close();
        Apps.small(Places.class)
                .withInitializer(new ConfigDataApplicationContextInitializer())
                .withPropertyValues("spring.config.import=classpath:operations/bridges.yml")
                .run(bridging -> {
                    // As Boot does when it sets up logging for another application.
                    LOG.getLoggerContext().resetTurboFilterList();
                    Apps.small(Places.class).run(plain -> {
                        written.list.clear();
                        bridging.getBean(Places.class).find();
                        assertThat(lines()).isEmpty();

                        plain.getBean(Places.class).find();
                        assertThat(lines()).containsExactly("com.acme.geo.Client no match for Ys");
                    });
                });
    }

    @Test
    void aNullMessageWithAnExceptionIsOneWarning() {
        var error = new IOException();

        assertThat(Conditions.capture(() -> LOG.warn(error.getMessage(), error)).warnings())
                .containsExactly(new LogWarning(LOG.getName(), "IOException", error));
    }
}
