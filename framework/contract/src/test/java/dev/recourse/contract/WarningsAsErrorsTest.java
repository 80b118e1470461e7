package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.recourse.Conditions;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.annotation.WarningsAsErrors;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WarningsAsErrorsTest extends Contract {
    private final Smoke smoke = new Smoke("smoke");

    @Test
    void warningBecomesAnErrorAtTheSignalPoint() {
        Supplier<Warning> service = advise(new Supplier<Warning>() {
            @Override
            @WarningsAsErrors
            public Warning get() {
                return catchThrowableOfType(WarningException.class, () -> Conditions.warn(smoke))
                        .warning();
            }
        });

        assertThat(service.get()).isSameAs(smoke);
    }

    @Test
    void valueAndTypesLeaveOtherWarningsAlone() {
        Consumer<Warning> byValue = advise(new Consumer<Warning>() {
            @Override
            @WarningsAsErrors(Smoke.class)
            public void accept(Warning warning) {
                Conditions.warn(warning);
            }
        });
        Consumer<Warning> byTypes = advise(new Consumer<Warning>() {
            @Override
            @WarningsAsErrors(types = Smoke.class)
            public void accept(Warning warning) {
                Conditions.warn(warning);
            }
        });

        for (Consumer<Warning> service : List.of(byValue, byTypes)) {
            assertThatThrownBy(() -> service.accept(smoke)).isInstanceOf(WarningException.class);
            assertThat(signalledBy(() -> service.accept(Warning.of("draught")))).containsExactly("draught");
        }
    }
}
