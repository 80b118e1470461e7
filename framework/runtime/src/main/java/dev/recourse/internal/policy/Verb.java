package dev.recourse.internal.policy;

import java.util.Locale;

/** What a step does, without its argument. */
public enum Verb {
    LOG,
    COLLECT,
    MUFFLE,
    DEFER,
    SKIP,
    RETRY,
    EXIT,
    USE_VALUE,
    RESTART,
    TO_WARNING,
    TO_MESSAGE,
    TO_ERROR,
    RAISE;

    /** As it is written in configuration. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean worksOn(Kind kind) {
        return switch (this) {
            case MUFFLE, TO_ERROR -> kind != Kind.ERROR;
            case DEFER -> kind == Kind.ERROR;
            case TO_WARNING -> kind != Kind.WARNING;
            case TO_MESSAGE -> kind != Kind.MESSAGE;
            default -> true;
        };
    }

    /** Whether no later step runs, whatever is on offer. */
    boolean endsSteps(Kind kind) {
        return worksOn(kind) && (this == MUFFLE || this == EXIT || this == TO_ERROR || this == RAISE);
    }

    /** Whether no later rule runs, whatever is on offer. */
    boolean endsRules(Kind kind) {
        return endsSteps(kind) || (worksOn(kind) && kind != Kind.ERROR && disposes());
    }

    /** Whether it deals with the condition, and leaves only the question of how the work goes on. */
    boolean disposes() {
        return this == DEFER || this == TO_WARNING || this == TO_MESSAGE;
    }

    /** Whether it is an answer to that question. */
    boolean goesOn() {
        return this == MUFFLE || this == SKIP || this == EXIT || this == USE_VALUE || this == RESTART;
    }

    boolean observes() {
        return this == LOG || this == COLLECT;
    }
}
