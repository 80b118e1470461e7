package dev.recourse.internal.policy;

import dev.recourse.Condition;
import dev.recourse.Message;
import dev.recourse.Warning;
import dev.recourse.internal.Signal;
import java.lang.reflect.Modifier;
import java.util.EnumSet;
import java.util.Set;

/** How a condition was signalled, as far as a step cares. */
enum Kind {
    ERROR,
    WARNING,
    MESSAGE,
    PLAIN;

    static Kind of(Signal signal) {
        if (signal.isError()) {
            return ERROR;
        }
        if (signal.isWarning()) {
            return WARNING;
        }
        return signal.isMessage() ? MESSAGE : PLAIN;
    }

    /** The kinds that an instance of this type can have. */
    static Set<Kind> of(Class<?> type) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        if (Throwable.class.isAssignableFrom(type)) {
            kinds.add(ERROR);
        }
        if (Warning.class.isAssignableFrom(type)) {
            kinds.add(WARNING);
        } else if (Message.class.isAssignableFrom(type)) {
            kinds.add(MESSAGE);
        } else if (kinds.isEmpty() && !Modifier.isFinal(type.getModifiers())) {
            // A subtype can be anything.
            return EnumSet.allOf(Kind.class);
        } else if (Condition.class.isAssignableFrom(type)) {
            kinds.add(PLAIN);
        }
        return kinds;
    }
}
