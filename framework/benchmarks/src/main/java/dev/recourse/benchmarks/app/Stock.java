package dev.recourse.benchmarks.app;

/** The work behind every side: next to nothing, so that the advice is what is measured. */
public final class Stock {
    /** What a look-up does. */
    public enum Answer {
        PRICE,
        SAME_EXCEPTION,
        NEW_EXCEPTION
    }

    private final IllegalStateException soldOut = new IllegalStateException("sold out");
    private Answer answer = Answer.PRICE;

    public void answerWith(Answer answer) {
        this.answer = answer;
    }

    public String priceOf(String sku) {
        if (answer == Answer.PRICE) {
            return sku;
        }
        throw answer == Answer.SAME_EXCEPTION ? soldOut : new IllegalStateException("sold out");
    }
}
