package dev.recourse.diagnostics;

import static dev.recourse.diagnostics.Failures.thrownBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Debugger;
import dev.recourse.Diagnostics;
import dev.recourse.Handlers;
import dev.recourse.Incident;
import dev.recourse.Resolution;
import dev.recourse.internal.Advised;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DebuggerTest {
    private final IOException error = new IOException("bad\nhunter2");
    private final List<Incident> incidents = new ArrayList<>();

    private Debugger choosing(Resolution resolution) {
        return incident -> {
            incidents.add(incident);
            return resolution;
        };
    }

    private Object parse(Exception thrown) {
        return Advised.method("parse(int)", "line", 7)
                .restartable(int.class)
                .call(() ->
                        Advised.method("fetch(String)", "password", "hunter2").failWith(thrown));
    }

    @Test
    void debuggerChoosesARestartForAnErrorThatNobodyHandles() {
        // tag::debugger
        Debugger skipping = incident ->
                incident.restarts().stream().anyMatch(offer -> offer.name().equals("skip"))
                        ? Resolution.skip()
                        : Resolution.decline();
        Object result = skipping.call(() -> parse(error));
        // end::debugger

        assertThat(result).isEqualTo("skipped");
    }

    @Test
    void incidentHasMaskedFramesAndTheRestarts() {
        assertThatThrownBy(() -> choosing(Resolution.decline()).run(() -> parse(error)))
                .isSameAs(error);

        assertThat(incidents).singleElement().hasToString("java.io.IOException: bad\\n***");
        Incident incident = incidents.get(0);
        assertThat(incident.error()).isSameAs(error);
        assertThat(incident.calls()).isNotEmpty();
        assertThat(incident.frames())
                .extracting(frame -> frame.method() + frame.arguments())
                .containsExactly("fetch(String){password=***}", "parse(int){line=7}");
        assertThat(incident.restarts())
                .extracting(offer -> offer.name() + " " + offer.valueType() + " " + offer.accepts(1))
                .containsExactly(
                        "useValue Optional[int] true", "skip Optional.empty false", "retry Optional.empty false");
    }

    @Test
    void recoverableCallReturnsTheDebuggersValue() throws IOException {
        assertThat(choosing(Resolution.useValue(3)).call(() -> Conditions.recoverable(int.class, error)))
                .isEqualTo(3);
    }

    @Test
    void debuggerOfTheSettingsIsAskedUnlessABlockNamesAnother() {
        Diagnostics settings = Diagnostics.defaults().withDebugger(choosing(Resolution.useValue(1)));

        assertThat(settings.call(() -> parse(error))).isEqualTo(1);
        assertThat(settings.call(() -> choosing(Resolution.useValue(2)).call(() -> parse(error))))
                .isEqualTo(2);
        assertThatThrownBy(() -> parse(error)).isSameAs(error);
    }

    @Test
    void debuggerIsNotAskedWithoutRestartsOrAboutWarningsInterruptsAndHandledErrors() {
        Debugger debugger = choosing(Resolution.skip());

        thrownBy(() -> debugger.call(() -> Conditions.stop(error)));
        debugger.run(() -> Advised.method("a()").restartable(int.class).run(() -> Conditions.warn("odd")));
        thrownBy(() -> debugger.call(() -> parse(new InterruptedException())));
        Conditions.capture(() -> debugger.call(() -> parse(error)));
        Handlers.on(IOException.class, e -> Resolution.useValue(1)).call(() -> debugger.call(() -> parse(error)));

        assertThat(incidents).isEmpty();
    }

    @Test
    void failingDebuggerIsNotAskedAboutItsOwnErrorAndKeepsTheOriginal() {
        Diagnostics settings = Diagnostics.defaults().withDebugger(incident -> {
            incidents.add(incident);
            return Conditions.stop("broken");
        });

        assertThatThrownBy(() -> settings.call(() -> parse(error)))
                .hasMessage("broken")
                .hasSuppressedException(error);
        assertThat(incidents).hasSize(1);
    }
}
