package dev.recourse.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.SpringBootTest.WebEnvironment;

@SpringBootTest(
        classes = {ReadmeTest.Application.class, RetryAndFallbackTest.Prices.class},
        webEnvironment = WebEnvironment.NONE)
class RetryAndFallbackTest {
    static class Prices {
        // tag::example
        @OnError("lastKnown")
        @RetryOnError(attempts = 3, delay = "10ms", multiplier = 2, on = IOException.class)
        public String quote(String symbol) throws IOException {
            return fetch(symbol);
        }

        private String lastKnown(IOException error, String symbol) {
            return symbol + " as of yesterday, after " + (1 + error.getSuppressed().length) + " attempts";
        }
        // end::example

        private String fetch(String symbol) throws IOException {
            throw new IOException(symbol + " timed out");
        }
    }

    @Test
    void theFallbackGetsTheLastErrorWithTheEarlierOnes(@Autowired Prices prices) throws IOException {
        assertThat(prices.quote("ACME")).isEqualTo("ACME as of yesterday, after 3 attempts");
    }
}
