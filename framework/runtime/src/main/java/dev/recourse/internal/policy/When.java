package dev.recourse.internal.policy;

import dev.recourse.Message;
import dev.recourse.Warning;
import dev.recourse.internal.Matching;
import dev.recourse.internal.Signal;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The conditions that a rule takes. */
record When(String word, Class<?> type, Set<Kind> kinds, boolean isKeyword) {
    static final When ERROR = keyword("error", Exception.class);
    static final When WARNING = keyword("warning", Warning.class);
    static final When MESSAGE = keyword("message", Message.class);
    static final When ANY = keyword("any", Object.class);
    static final When OTHER = keyword("other", Object.class);
    static final List<When> KEYWORDS = List.of(ERROR, WARNING, MESSAGE, ANY, OTHER);

    private static When keyword(String word, Class<?> type) {
        return new When(word, type, Kind.of(type), true);
    }

    static When of(Class<?> type) {
        return new When(Objects.requireNonNull(type, "type").getName(), type, Kind.of(type), false);
    }

    boolean matches(Signal signal) {
        return Matching.matches(type, signal.condition()) && (!isKeyword || kinds.contains(Kind.of(signal)));
    }

    /** Whether it takes every condition of this kind that the other takes. */
    boolean covers(When other, Kind kind) {
        return (this != OTHER || other == OTHER)
                && kinds.contains(kind)
                && type.isAssignableFrom(other.type)
                && (Matching.names(type) || !Matching.names(other.type));
    }

    boolean takesEverything() {
        return type == Object.class && this != OTHER;
    }
}
