package dev.recourse.benchmarks.app;

import dev.recourse.Resolution;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;

/** Five annotations that each open a scope of their own. One also calls a method on every success. */
class FiveAnnotationQuotes implements Quotes {
    private final Stock stock;
    private int released;

    FiveAnnotationQuotes(Stock stock) {
        this.stock = stock;
    }

    @Override
    @Finally("release")
    @OnError("fallback")
    @RetryOnError(attempts = 2, delay = "0ms")
    @MuffleWarnings(LowStock.class)
    @OnCondition("decline")
    public String quote(String sku) {
        return stock.priceOf(sku);
    }

    int release() {
        return ++released;
    }

    String fallback(IllegalStateException error, String sku) {
        return FALLBACK;
    }

    Resolution decline(IllegalArgumentException error) {
        return Resolution.decline();
    }
}
