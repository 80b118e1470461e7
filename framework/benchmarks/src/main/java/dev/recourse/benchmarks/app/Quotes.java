package dev.recourse.benchmarks.app;

/** The service that each library advises. */
public interface Quotes {
    String FALLBACK = "no price";

    String quote(String sku);
}
