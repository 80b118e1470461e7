package dev.recourse.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Block;
import dev.recourse.CapturedLog;
import dev.recourse.ConditionException;
import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Outcome;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import dev.recourse.internal.async.ObservingScope;
import dev.recourse.internal.util.Texts;
import dev.recourse.spi.ConditionListener;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ListenersTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final List<String> heard = new ArrayList<>();
    private final List<ConditionListener> listeners =
            new ArrayList<>(List.of(event -> heard.add(Texts.of(event.condition()) + " " + event.disposition())));
    private final Runnable uninstall = SettingsLocator.install(new RuntimeSettings() {
        @Override
        public boolean hasListeners() {
            return true;
        }

        @Override
        public List<ConditionListener> listeners() {
            return listeners;
        }
    });

    @AfterEach
    void remove() {
        uninstall.run();
    }

    private static String fail() {
        throw new IllegalStateException("thrown");
    }

    private static void leaves(Runnable failing) {
        assertThatThrownBy(failing::run).hasMessageMatching("thrown|stopped");
    }

    private static Handlers answering(Resolution resolution) {
        return Handlers.on(Exception.class, e -> resolution);
    }

    private static String orElse(Block<String, RuntimeException> block) {
        return TryCatch.of(block).on(Exception.class, e -> "else").call();
    }

    @Test
    void aCallThatSucceedsIsNotReported() {
        assertThat(orElse(() -> "fine")).isEqualTo("fine");
        assertThat(heard).isEmpty();
    }

    @Test
    void warningsAreReportedWithWhatBecameOfThem() {
        Conditions.warn("a");
        Handlers.on(Warning.class, w -> Resolution.muffle()).run(() -> Conditions.warn("b"));
        Conditions.capture(() -> Conditions.warn("c"));
        TryCatch.of(() -> {
                    Conditions.warn("d");
                    return "";
                })
                .on(Warning.class, w -> "")
                .call();
        Conditions.capture(() -> Conditions.warningsAsErrors(() -> Conditions.warn("e")));

        assertThat(heard)
                .containsExactly("a UNHANDLED", "b MUFFLED", "c CAPTURED", "d HANDLED", "e CAPTURED", "e REPLACED");
    }

    @Test
    void signalledErrorsAreReportedWithWhatBecameOfThem() {
        answering(Resolution.useValue("v"))
                .call(() -> Conditions.recoverable(String.class, new ConditionException("a")));
        orElse(() -> Conditions.stop("b"));
        Conditions.capture(() -> Conditions.deferErrors(() -> Conditions.defer("c")));

        assertThat(heard)
                .containsExactly("a RESTARTED", "b HANDLED", "c DEFERRED", "1 error occurred:\n  - c CAPTURED");
    }

    @Test
    void anErrorThatPassesManyScopesIsReportedOnce() {
        Handlers declining = answering(Resolution.decline());
        leaves(() -> declining.call(() -> declining.call(ListenersTest::fail)));
        leaves(() -> declining.call(() -> declining.call(() -> Conditions.stop("stopped"))));
        leaves(() -> declining.call(() -> offering(() -> offering(ListenersTest::fail))));
        orElse(() -> declining.call(() -> offering(ListenersTest::fail)));
        orElse(() -> declining.call(ListenersTest::fail));
        answering(Resolution.restart("other")).call(() -> offering(ListenersTest::fail));

        assertThat(heard)
                .containsExactly(
                        "thrown UNHANDLED",
                        "stopped UNHANDLED",
                        "thrown UNHANDLED",
                        "thrown HANDLED",
                        "thrown HANDLED",
                        "thrown RESTARTED");
    }

    private static String offering(Block<String, RuntimeException> block) {
        return Restarts.<String>offer("other", arguments -> "other").call(block);
    }

    @Test
    void anErrorThatAHandlerPassesOnIsReportedOnce() {
        Handlers throwing = Handlers.on(RuntimeException.class, e -> {
            throw e;
        });
        Handlers stopping = Handlers.on(RuntimeException.class, e -> Conditions.stop(e));

        orElse(() -> throwing.call(() -> Conditions.stop("a")));
        orElse(() -> stopping.call(() -> Conditions.stop("b")));
        orElse(() -> stopping.call(ListenersTest::fail));

        assertThat(heard).containsExactly("a HANDLED", "b HANDLED", "thrown HANDLED");
    }

    @Test
    void aFailingListenerIsLoggedAndChangesNothing() {
        listeners.add(0, event -> {
            throw new AssertionError("broken");
        });

        assertThat(orElse(ListenersTest::fail)).isEqualTo("else");
        assertThat(heard).containsExactly("thrown HANDLED");
        assertThat(log.lines())
                .containsExactly("WARN A listener for conditions failed with java.lang.AssertionError: broken");
    }

    @Test
    void whatAListenerSignalsReachesNeitherTheCallerNorTheListeners() {
        listeners.add(event -> Conditions.warn("inside"));

        Outcome<Void> outcome = Conditions.capture(() -> Conditions.warn("outside"));

        assertThat(outcome.warnings()).containsExactly(Warning.of("outside"));
        assertThat(heard).containsExactly("outside CAPTURED");
        assertThat(log.lines()).containsExactly("WARN inside");
    }

    @Test
    void theScopeInsideAnAmbientOneIsStillTheOutermost() {
        List<Object> watched = new ArrayList<>();

        new ObservingScope(signal -> watched.add(signal.condition())).watch(() -> {
            Conditions.warn("a");
            leaves(() -> answering(Resolution.decline()).call(ListenersTest::fail));
        });

        assertThat(watched).containsExactly(Warning.of("a"));
        assertThat(heard).containsExactly("a UNHANDLED", "thrown UNHANDLED");
        assertThat(ScopeStack.top()).isNull();
    }
}
