package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ManualExampleTest {
    static class PriceService {
        @RetryOnError(attempts = 3, delay = "1ms", on = IOException.class)
        @OnError("lastKnown")
        BigDecimal quote(String symbol) throws IOException {
            throw new IOException("The exchange is closed");
        }

        BigDecimal lastKnown(IOException error, String symbol) {
            return BigDecimal.TEN;
        }
    }

    @Test
    void theHandlerGivesTheResultAfterTheLastAttempt() {
        assertThat(new Calls().run(new PriceService(), "quote", "ACME")).isEqualTo(BigDecimal.TEN);
    }
}
