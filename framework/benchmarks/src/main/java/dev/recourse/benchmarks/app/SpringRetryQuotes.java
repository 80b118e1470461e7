package dev.recourse.benchmarks.app;

import org.springframework.retry.annotation.EnableRetry;
import org.springframework.retry.annotation.Recover;
import org.springframework.retry.annotation.Retryable;

/** Spring Retry, with one attempt, so that it goes straight to the fallback. */
class SpringRetryQuotes implements Quotes {
    @EnableRetry
    static class Enabled {}

    private final Stock stock;

    SpringRetryQuotes(Stock stock) {
        this.stock = stock;
    }

    @Override
    @Retryable(maxAttempts = 1)
    public String quote(String sku) {
        return stock.priceOf(sku);
    }

    @Recover
    public String recover(IllegalStateException error, String sku) {
        return FALLBACK;
    }
}
