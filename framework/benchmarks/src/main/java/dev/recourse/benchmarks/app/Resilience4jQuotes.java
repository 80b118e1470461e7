package dev.recourse.benchmarks.app;

import io.github.resilience4j.retry.annotation.Retry;

/** Resilience4j's retry, with one attempt. A circuit breaker would open, and no longer call the method. */
class Resilience4jQuotes implements Quotes {
    static final String ONE_ATTEMPT = "resilience4j.retry.instances.quotes.max-attempts=1";

    private final Stock stock;

    Resilience4jQuotes(Stock stock) {
        this.stock = stock;
    }

    @Override
    @Retry(name = "quotes", fallbackMethod = "fallback")
    public String quote(String sku) {
        return stock.priceOf(sku);
    }

    public String fallback(String sku, IllegalStateException error) {
        return FALLBACK;
    }
}
