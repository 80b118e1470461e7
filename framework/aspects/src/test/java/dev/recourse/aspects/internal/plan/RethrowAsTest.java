package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.Sensitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RethrowAsTest {
    private final Calls calls = new Calls();
    private final Service service = new Service();
    private final IOException io = new IOException("disk");

    static class OnlyMessage extends RuntimeException {
        OnlyMessage() {}

        OnlyMessage(String message) {
            super(message);
        }
    }

    static class OnlyCause extends RuntimeException {
        OnlyCause(Throwable cause) {
            super("fixed", cause);
        }
    }

    static class Reversed extends RuntimeException {
        Reversed(Throwable cause, String message) {
            super(message, cause);
        }

        Reversed(String message) {
            super("without the cause");
        }

        Reversed(Exception cause) {
            super("without the message");
        }
    }

    static class NoCause extends RuntimeException {
        NoCause(String message) {
            super(message, null);
        }
    }

    interface Login {
        String login(String user, @Sensitive String answer);
    }

    static class Service extends Recording implements Login {
        @RethrowAs(type = UncheckedIOException.class, on = IOException.class, message = "{{{id}, {0}: {message}")
        @RethrowAs(type = OnlyMessage.class, on = IllegalStateException.class)
        @RethrowAs(type = OnlyCause.class, on = InterruptedException.class)
        @RethrowAs(type = NoCause.class, on = ArithmeticException.class)
        @RethrowAs(type = Reversed.class)
        String load(int id, Throwable failure) {
            return raise(failure);
        }

        @RethrowAs(type = IllegalStateException.class, on = IllegalStateException.class, message = "again")
        String named(Throwable failure) {
            return raise(failure);
        }

        @RethrowAs(
                type = IllegalStateException.class,
                on = {Exception.class, Error.class})
        String running(Supplier<String> body) {
            return body.get();
        }

        @Override
        @RethrowAs(type = IllegalStateException.class, message = "{user} gave {answer}: {message}")
        public String login(String user, String answer) {
            return raise(new IOException("wrong " + answer));
        }
    }

    @Test
    void theMessageNamesArgumentsAndTheOriginalIsTheCause() {
        Throwable failure = calls.failure(service, "load", 7, io);

        assertThat(failure)
                .isExactlyInstanceOf(UncheckedIOException.class)
                .hasMessage("{7, 7: disk")
                .hasNoSuppressedExceptions();
        assertThat(failure.getCause()).isSameAs(io);
    }

    @Test
    void theConstructorThatTakesMostIsUsed() {
        Exception state = new IllegalStateException("state");
        Exception other = new Exception("other");

        assertThat(calls.failure(service, "load", 1, state))
                .isExactlyInstanceOf(OnlyMessage.class)
                .hasMessage("state")
                .cause()
                .isSameAs(state);
        assertThat(calls.failure(service, "load", 1, other))
                .isExactlyInstanceOf(Reversed.class)
                .hasMessage("other")
                .cause()
                .isSameAs(other);
    }

    @Test
    void anOriginalThatCannotBeTheCauseIsSuppressed() {
        Exception original = new ArithmeticException("zero");

        assertThat(calls.failure(service, "load", 1, original).getSuppressed()).containsExactly(original);
    }

    @Test
    void aTranslatedInterruptKeepsTheFlag() {
        Throwable failure = calls.failure(service, "load", 1, new InterruptedException());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(failure).isExactlyInstanceOf(OnlyCause.class).hasCauseExactlyInstanceOf(InterruptedException.class);
    }

    @Test
    void anErrorOfTheNewTypeIsTranslatedOnlyWhereItIsNamed() {
        Exception own = new Reversed("own");

        assertThat(calls.failure(service, "load", 1, own)).isSameAs(own);
        assertThat(calls.failure(service, "named", new IllegalStateException())).hasMessage("again");
        assertThat(calls.failure(service, "named", io)).isSameAs(io);
    }

    @Test
    void aSensitiveArgumentIsMaskedAlsoInTheOriginalsMessage() {
        assertThat(calls.failure(service, "login", "ann", "hunter2")).hasMessage("ann gave ***: wrong ***");
    }

    @Test
    void callersStillDecideAtTheSignalPoint() {
        Supplier<String> body = () -> Conditions.recoverable(String.class, new ArithmeticException());

        assertThat(Handlers.on(ArithmeticException.class, e -> Resolution.useValue("fixed"))
                        .call(() -> calls.run(service, "running", body)))
                .isEqualTo("fixed");
    }

    @Test
    void callersSeeTheTranslationOfASignalledError() {
        Supplier<String> body = () -> Conditions.stop("signalled");

        assertThat(TryCatch.of(() -> calls.run(service, "running", body))
                        .on(IllegalStateException.class, Exception::getMessage)
                        .call())
                .isEqualTo("signalled");
    }

    @Test
    void anUnwindingIsNeverTranslated() {
        Supplier<String> body = () -> {
            Conditions.warn("odd");
            return "ok";
        };

        assertThat(TryCatch.of(() -> calls.run(service, "running", body))
                        .on(Warning.class, Warning::message)
                        .call())
                .isEqualTo("odd");
    }
}
