package dev.recourse;

import static dev.recourse.Watcher.fail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NothingIsLostTest {
    private static final String LOST = "ERROR A failure could not be passed on: ";

    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final RuntimeException first = new RuntimeException("first");
    private final RuntimeException second = new RuntimeException("second");
    private final Restarts<String> skippable = Restarts.offer("skip", arguments -> "skipped");

    private void assertReplaced(Block<?, RuntimeException> block) {
        assertThatThrownBy(block::call).isSameAs(second);
        assertThat(second.getSuppressed()).containsExactly(first);
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void aFailingCallingHandlerCarriesTheError() {
        assertReplaced(
                () -> Handlers.on(Exception.class, e -> Conditions.stop(second)).call(() -> Conditions.stop(first)));
    }

    @Test
    void aFailingExitingHandlerCarriesTheError() {
        assertReplaced(TryCatch.of(() -> fail(first)).on(Exception.class, e -> fail(second))::call);
    }

    @Test
    void aFailingCleanupCarriesTheError() {
        assertReplaced(TryCatch.of(() -> fail(first)).andFinally(() -> fail(second))::call);
    }

    @Test
    void aFailingCleanupCarriesTheErrorOfAnOutcomeAndItsWarningsAreLogged() {
        var guarded = TryCatch.of(() -> Conditions.capture(() -> {
                    Conditions.warn("muffled");
                    throw first;
                }))
                .andFinally(() -> fail(second));

        assertThatThrownBy(guarded::call).isSameAs(second);
        assertThat(second.getSuppressed()).containsExactly(first);
        assertThat(log.lines()).containsExactly("WARN A condition could not be passed on: muffled");
    }

    @Test
    void aFailingRestartCarriesTheErrorThatItWasInvokedFor() {
        assertReplaced(() -> Handlers.on(
                        Exception.class, e -> e == first ? Restarts.invoke("fail") : Resolution.decline())
                .call(() -> Restarts.offer("fail", arguments -> fail(second)).call(() -> fail(first))));
    }

    @Test
    void aFailingCleanupCancelsAnUnwindingAndCarriesItsError() {
        assertReplaced(() -> Handlers.on(Exception.class, e -> e == first ? Resolution.skip() : Resolution.decline())
                .call(() -> skippable.call(TryCatch.<String, RuntimeException>of(() -> Conditions.stop(first))
                        .andFinally(() -> fail(second))::call)));
    }

    @Test
    void anErrorIsNotAttachedToItselfOrToWhatWrapsIt() {
        var wrapper = new IllegalStateException(new RuntimeException(first));

        assertThatThrownBy(TryCatch.of(() -> fail(first)).on(Exception.class, e -> fail(first))::call)
                .isSameAs(first)
                .hasNoSuppressedExceptions();
        assertThatThrownBy(TryCatch.of(() -> fail(first)).on(Exception.class, e -> fail(wrapper))::call)
                .isSameAs(wrapper)
                .hasNoSuppressedExceptions();
    }

    @Test
    void whatCannotBeAttachedIsLogged() {
        var closed = new RuntimeException("closed", null, false, false) {};

        assertThatThrownBy(TryCatch.of(() -> fail(first)).andFinally(() -> fail(closed))::call)
                .isSameAs(closed);

        assertThat(log.lines()).containsExactly(LOST + "first");
    }

    @Test
    void aSharedExceptionDoesNotCollectOthersForEver() {
        for (int i = 0; i < 101; i++) {
            String text = "e" + i;
            assertThatThrownBy(
                            TryCatch.of(() -> fail(new RuntimeException(text))).andFinally(() -> fail(second))::call)
                    .isSameAs(second);
        }

        assertThat(second.getSuppressed()).hasSize(100);
        assertThat(log.lines()).containsExactly(LOST + "e100");
    }

    @Test
    void anErrorIsLoggedWhenACleanupTakesARestart() {
        assertThat(skippable.call(TryCatch.of(() -> fail(first)).andFinally(() -> Restarts.invoke("skip"))::call))
                .isEqualTo("skipped");

        assertThat(log.lines()).containsExactly(LOST + "first");
    }

    @Test
    void anErrorThatAHandlerResolvesWithARestartIsNotLogged() {
        assertThat(skippable.call(
                        TryCatch.of(() -> fail(first)).on(Exception.class, e -> Restarts.invoke("skip"))::call))
                .isEqualTo("skipped");

        assertThat(log.lines()).isEmpty();
    }

    @Test
    void anErrorIsLoggedWhenItsHandlerIsLeftForTheSakeOfAnother() {
        Handlers failing = Handlers.on(Exception.class, e -> Conditions.stop(second));

        Handlers.on(Exception.class, e -> Resolution.skip())
                .run(() -> skippable.call(() -> failing.call(() -> Conditions.stop(first))));

        assertThat(log.lines()).containsExactly(LOST + "first");
    }

    @Test
    void aResourceThatFailsToCloseDuringAnUnwindingIsLogged() throws Exception {
        skippable.run(() -> {
            try (AutoCloseable resource = () -> fail(first)) {
                Restarts.invoke("skip");
            }
        });

        assertThat(log.lines()).containsExactly(LOST + "first");
    }

    @Test
    void aWarningIsLoggedWhenTheWayToItsExitingHandlerIsCancelled() {
        assertThatThrownBy(() -> TryCatch.of(
                                TryCatch.of(() -> Conditions.warn("odd")).andFinally(() -> fail(first))::call)
                        .on(Warning.class, w -> null)
                        .run())
                .isSameAs(first)
                .hasNoSuppressedExceptions();

        assertThat(log.lines()).containsExactly("WARN A condition could not be passed on: odd");
    }
}
