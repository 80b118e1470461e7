package dev.recourse;

import static dev.recourse.Watcher.fail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GlobalHandlersTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final Watcher watcher = new Watcher();

    @Test
    void theyRunAfterScopedHandlersNewestFirstUntilClosed() {
        try (var older = watcher.named("older").install();
                var newer = watcher.named("newer").install()) {
            watcher.named("scoped").run(() -> Conditions.warn("a"));
        }
        Conditions.warn("b");

        assertThat(watcher.seen).containsExactly("scoped:a", "newer:a", "older:a");
    }

    @Test
    void theyCanDecideOutsideAnyScope() {
        try (var global = Handlers.on(Warning.class, w -> Resolution.muffle())
                .and(Exception.class, e -> Resolution.decline())
                .and(Exception.class, e -> Resolution.useValue(7))
                .install()) {
            Conditions.warn("quiet");

            assertThat(Conditions.recoverable(int.class, new ConditionException("bad")))
                    .isEqualTo(7);
        }
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void theySeeAThrownExceptionOnceAsItLeavesTheOutermostScope() {
        try (var global = watcher.named("global").install()) {
            assertThatThrownBy(() ->
                            watcher.named("a").run(() -> watcher.named("b").call(() -> fail(new IOException("e")))))
                    .hasMessage("e");
        }

        assertThat(watcher.seen).containsExactly("b:e", "a:e", "global:e");
    }

    @Test
    void noHandlerSeesWhatAGlobalHandlerRaises() {
        Handlers noisy = Handlers.on(Object.class, condition -> {
            Conditions.inform("from handler");
            throw new IllegalStateException("failed");
        });

        try (var global = noisy.install()) {
            assertThatThrownBy(() -> watcher.named("h").run(() -> Conditions.warn("w")))
                    .hasMessage("failed");
        }

        assertThat(watcher.seen).containsExactly("h:w");
        assertThat(log.lines()).containsExactly("INFO from handler");
    }

    @Test
    void closingTwiceLeavesAnotherInstallationOfTheSameHandlers() {
        Handlers handlers = watcher.named("h");
        try (var kept = handlers.install()) {
            Registration closed = handlers.install();
            closed.close();
            closed.close();
            Conditions.warn("w");
        }

        assertThat(watcher.seen).containsExactly("h:w");
    }
}
