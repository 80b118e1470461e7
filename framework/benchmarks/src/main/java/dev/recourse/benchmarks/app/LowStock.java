package dev.recourse.benchmarks.app;

import dev.recourse.Warning;

/** The warning that is muffled. */
public record LowStock(int left) implements Warning {
    @Override
    public String message() {
        return "Only " + left + " left";
    }
}
