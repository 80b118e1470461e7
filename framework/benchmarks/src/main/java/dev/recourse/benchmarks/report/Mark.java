package dev.recourse.benchmarks.report;

import java.math.BigDecimal;

/**
 * What a ratio must reach, and what it aims for.
 *
 * @param faster whether the ratio is the peer's time over ours, rather than ours over the peer's
 */
record Mark(boolean faster, double reach, double aim) {
    static Mark fasterBy(double reach, double aim) {
        return new Mark(true, reach, aim);
    }

    static Mark atMost(double reach, double aim) {
        return new Mark(false, reach, aim);
    }

    /** The mean decides. If the error bar spans the limit that decided, the verdict says so. */
    String verdict(Estimate ratio) {
        double limit = meets(ratio, aim) ? aim : reach;
        String verdict = meets(ratio, aim) ? "meets the aim" : meets(ratio, reach) ? "reached" : "NOT reached";
        return Math.abs(ratio.value() - limit) < ratio.error() ? verdict + ", within the error" : verdict;
    }

    String describe(double limit) {
        return (faster ? "at least " : "at most ")
                + BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
    }

    private boolean meets(Estimate ratio, double limit) {
        return faster ? ratio.value() >= limit : ratio.value() <= limit;
    }
}
