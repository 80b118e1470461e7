package dev.recourse.internal.policy;

import java.util.Locale;

/** What a step does, without its argument. */
public enum StepType {
    LOG,
    COLLECT,
    MUFFLE,
    DEFER,
    SKIP,
    RETRY,
    PARK,
    EXIT,
    USE_VALUE,
    RESTART,
    TO_WARNING,
    TO_MESSAGE,
    TO_ERROR,
    RAISE,
    /** A {@link dev.recourse.spi.PolicyStep}. */
    CUSTOM;

    /** As it is written in configuration. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean worksOn(SignalKind kind) {
        return switch (this) {
            case MUFFLE, TO_ERROR -> kind != SignalKind.ERROR;
            case DEFER -> kind == SignalKind.ERROR;
            case TO_WARNING -> kind != SignalKind.WARNING;
            case TO_MESSAGE -> kind != SignalKind.MESSAGE;
            default -> true;
        };
    }

    /** Whether no later step runs, whatever is on offer. */
    boolean endsSteps(SignalKind kind) {
        return worksOn(kind) && (this == MUFFLE || this == EXIT || this == TO_ERROR || this == RAISE);
    }

    /** Whether no later rule runs, whatever is on offer. */
    boolean endsRules(SignalKind kind) {
        return endsSteps(kind) || (worksOn(kind) && kind != SignalKind.ERROR && disposes());
    }

    /** Whether it deals with the condition, and leaves only the question of how the work goes on. */
    boolean disposes() {
        return this == DEFER || this == TO_WARNING || this == TO_MESSAGE;
    }

    /** Whether it is an answer to that question. */
    boolean goesOn() {
        return this == MUFFLE || this == SKIP || this == PARK || this == EXIT || this == USE_VALUE || this == RESTART;
    }

    boolean observes() {
        return this == LOG || this == COLLECT;
    }
}
