package dev.recourse.aspects.internal.declaration;

/** Ends the check of one annotation. The message is what follows the annotation's and the method's name. */
public final class Refusal extends RuntimeException {
    private final boolean certain;
    private boolean missingBean;

    public Refusal(String problem, String remedy) {
        this(problem + ".\n" + remedy, true);
    }

    private Refusal(String message, boolean certain) {
        super(message, null, false, false);
        this.certain = certain;
    }

    /** The compiler cannot go on with this check, so it is left to start-up. */
    public static Refusal untilStartUp() {
        return new Refusal("only known at start-up", false);
    }

    /** Marks this as being about a bean or policy that the application lacks. */
    public Refusal forMissingBean() {
        missingBean = true;
        return this;
    }

    public boolean isForMissingBean() {
        return missingBean;
    }

    public boolean isCertain() {
        return certain;
    }
}
