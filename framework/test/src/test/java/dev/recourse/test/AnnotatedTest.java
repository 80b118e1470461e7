package dev.recourse.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.when;

import dev.recourse.Conditions;
import dev.recourse.Policy;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.UsePolicy;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class AnnotatedTest {
    static class Prices {
        private final IntSupplier exchange;

        Prices(IntSupplier exchange) {
            this.exchange = exchange;
        }

        @OnError(orElse = "${price:-1}")
        @RetryOnError(attempts = 2)
        int quote() {
            return exchange.getAsInt();
        }
    }

    static class Parser {
        @Restartable
        @UsePolicy("lenient")
        Optional<Integer> parse(String cell) {
            return Optional.of(Conditions.stop("bad " + cell));
        }
    }

    @Mock
    IntSupplier exchange;

    @InjectMocks
    Prices prices;

    @Test
    void theSecondAttemptGivesThePrice() {
        when(exchange.getAsInt()).thenThrow(new IllegalStateException()).thenReturn(7);

        assertThat(Annotated.proxy(prices).quote()).isEqualTo(7);
    }

    @Test
    void aPlaceholderTakesItsDefault() {
        assertThat(Annotated.proxy(new Prices(() -> Integer.parseInt("x"))).quote())
                .isEqualTo(-1);
    }

    @Test
    void policiesArePassedAndMistakesReported() {
        assertThat(Annotated.proxy(new Parser(), Policy.define("lenient").when("error", "skip"))
                        .parse("x"))
                .isEmpty();
        assertThatThrownBy(() -> Annotated.proxy(new Parser())).hasMessageContaining("no policy named lenient");
    }
}
