package dev.recourse.benchmarks.app;

import dev.recourse.annotation.OnError;

/** The one class that the build weaves. It is final, so no proxy could stand in for the weaver. */
final class WovenQuotes implements Quotes {
    private final Stock inventory;

    WovenQuotes(Stock inventory) {
        this.inventory = inventory;
    }

    @Override
    @OnError("noPrice")
    public String quote(String sku) {
        return inventory.priceOf(sku);
    }

    String noPrice(IllegalStateException error, String sku) {
        return FALLBACK;
    }
}
