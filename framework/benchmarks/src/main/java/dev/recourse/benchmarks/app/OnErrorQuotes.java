package dev.recourse.benchmarks.app;

import dev.recourse.annotation.OnError;

/** One annotation. The pass-through proxy wraps this class too. */
class OnErrorQuotes implements Quotes {
    private final Stock stock;

    OnErrorQuotes(Stock stock) {
        this.stock = stock;
    }

    @Override
    @OnError("fallback")
    public String quote(String sku) {
        return stock.priceOf(sku);
    }

    String fallback(IllegalStateException error, String sku) {
        return FALLBACK;
    }
}
