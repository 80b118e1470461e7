package dev.recourse.benchmarks.imports;

/** The table refuses a negative quantity. */
public record Line(int number, String product, int quantity) {
    boolean isGood() {
        return quantity >= 0;
    }
}
