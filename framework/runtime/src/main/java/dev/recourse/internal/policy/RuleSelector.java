package dev.recourse.internal.policy;

import dev.recourse.Message;
import dev.recourse.Warning;
import dev.recourse.internal.engine.Matching;
import dev.recourse.internal.engine.Signal;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The conditions that a rule takes. */
record RuleSelector(String word, Class<?> type, Set<SignalKind> kinds, boolean isKeyword) {
    static final RuleSelector ERROR = keyword("error", Exception.class);
    static final RuleSelector WARNING = keyword("warning", Warning.class);
    static final RuleSelector MESSAGE = keyword("message", Message.class);
    static final RuleSelector ANY = keyword("any", Object.class);
    static final RuleSelector OTHER = keyword("other", Object.class);
    static final List<RuleSelector> KEYWORDS = List.of(ERROR, WARNING, MESSAGE, ANY, OTHER);

    private static RuleSelector keyword(String word, Class<?> type) {
        return new RuleSelector(word, type, SignalKind.of(type), true);
    }

    static RuleSelector of(Class<?> type) {
        return new RuleSelector(Objects.requireNonNull(type, "type").getName(), type, SignalKind.of(type), false);
    }

    boolean matches(Signal signal) {
        return Matching.matches(type, signal.condition()) && (!isKeyword || kinds.contains(SignalKind.of(signal)));
    }

    /** Whether it takes every condition of this kind that the other takes. */
    boolean covers(RuleSelector other, SignalKind kind) {
        return (this != OTHER || other == OTHER)
                && kinds.contains(kind)
                && type.isAssignableFrom(other.type)
                && (Matching.names(type) || !Matching.names(other.type));
    }

    boolean takesEverything() {
        return type == Object.class && this != OTHER;
    }
}
