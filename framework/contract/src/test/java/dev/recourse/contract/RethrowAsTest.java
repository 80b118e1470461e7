package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.annotation.Finally;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.Sensitive;
import java.io.IOException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RethrowAsTest extends Contract {
    interface Accounts {
        void open(String user, String password) throws IOException;
    }

    @Test
    void messageNamesArgumentsAndTheCauseIsKept() {
        Accounts accounts = advise(new Accounts() {
            @Override
            @RethrowAs(type = IOException.class, message = "{user} ({0}) is {message}")
            public void open(String user, String password) throws IOException {
                throw failure;
            }
        });

        assertThatThrownBy(() -> accounts.open("ada", "s3cret"))
                .isExactlyInstanceOf(IOException.class)
                .hasMessage("ada (ada) is broken")
                .cause()
                .isSameAs(failure);
    }

    @Test
    void sensitiveArgumentIsMaskedInTheMessageButNotForHandlers() {
        Accounts accounts = advise(new Accounts() {
            @Override
            @RethrowAs(type = IOException.class, message = "{user} with {pin}")
            @Finally("audit")
            public void open(String user, @Sensitive String pin) throws IOException {
                throw failure;
            }

            private void audit(String user, String pin) {
                events.add(pin);
            }
        });

        assertThatThrownBy(() -> accounts.open("ada", "4711"))
                .hasMessageStartingWith("ada with ")
                .hasMessageNotContaining("4711");
        assertThat(events).containsExactly("4711");
    }

    @Test
    void firstThatMatchesTranslatesAndOtherErrorsLeaveUnchanged() {
        Consumer<RuntimeException> service = advise(new Consumer<RuntimeException>() {
            @Override
            @RethrowAs(type = SecurityException.class, on = NumberFormatException.class)
            @RethrowAs(type = UnsupportedOperationException.class, on = IllegalArgumentException.class)
            public void accept(RuntimeException error) {
                throw error;
            }
        });

        assertThatThrownBy(() -> service.accept(new NumberFormatException("kept")))
                .isInstanceOf(SecurityException.class)
                .hasMessage("kept");
        assertThatThrownBy(() -> service.accept(new IllegalArgumentException()))
                .isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> service.accept(failure)).isSameAs(failure);
    }

    @Test
    void errorThatAlreadyHasTheTypeIsNotWrappedAgain() {
        Runnable service = advise(new Runnable() {
            @Override
            @RethrowAs(type = IllegalStateException.class, message = "wrapped")
            public void run() {
                throw failure;
            }
        });

        assertThatThrownBy(service::run).isSameAs(failure);
    }
}
