package dev.recourse.benchmarks.report;

import java.util.Locale;
import org.openjdk.jmh.util.ListStatistics;

/** A mean, and half the width of its 99.9% confidence interval. */
record Estimate(double value, double error) {
    static Estimate of(double[] values) {
        ListStatistics samples = new ListStatistics(values);
        return new Estimate(samples.getMean(), samples.getMeanErrorAt(0.999));
    }

    /** The errors are independent, so their relative sizes add in quadrature. */
    Estimate over(Estimate other) {
        double ratio = value / other.value;
        return new Estimate(ratio, ratio * Math.hypot(error / value, other.error / other.value));
    }

    /** As a time, if the value is in nanoseconds. */
    String asTime() {
        if (value >= 1e7) {
            return new Estimate(value / 1e6, error / 1e6) + " ms";
        }
        return value >= 1e4 ? new Estimate(value / 1e3, error / 1e3) + " us" : this + " ns";
    }

    @Override
    public String toString() {
        String number = value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f";
        return String.format(Locale.ROOT, number + " +/- " + number, value, error);
    }
}
