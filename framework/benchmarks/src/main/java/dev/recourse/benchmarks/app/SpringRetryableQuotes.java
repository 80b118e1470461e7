package dev.recourse.benchmarks.app;

import org.springframework.resilience.annotation.EnableResilientMethods;
import org.springframework.resilience.annotation.Retryable;

/** The retry that is part of Spring 7. It has no fallback. */
class SpringRetryableQuotes implements Quotes {
    @EnableResilientMethods
    static class Enabled {}

    private final Stock stock;

    SpringRetryableQuotes(Stock stock) {
        this.stock = stock;
    }

    @Override
    @Retryable(maxRetries = 0)
    public String quote(String sku) {
        return stock.priceOf(sku);
    }
}
