package dev.recourse.internal.policy;

import dev.recourse.Condition;
import dev.recourse.Message;
import dev.recourse.Warning;
import dev.recourse.internal.engine.Signal;
import java.lang.reflect.Modifier;
import java.util.EnumSet;
import java.util.Set;

/** How a condition was signalled, as far as a step cares. */
enum SignalKind {
    ERROR,
    WARNING,
    MESSAGE,
    PLAIN;

    static SignalKind of(Signal signal) {
        if (signal.isError()) {
            return ERROR;
        }
        if (signal.isWarning()) {
            return WARNING;
        }
        return signal.isMessage() ? MESSAGE : PLAIN;
    }

    /** The kinds that an instance of this type can have. */
    static Set<SignalKind> of(Class<?> type) {
        Set<SignalKind> kinds = EnumSet.noneOf(SignalKind.class);
        if (Throwable.class.isAssignableFrom(type)) {
            kinds.add(ERROR);
        }
        if (Warning.class.isAssignableFrom(type)) {
            kinds.add(WARNING);
        } else if (Message.class.isAssignableFrom(type)) {
            kinds.add(MESSAGE);
        } else if (kinds.isEmpty() && !Modifier.isFinal(type.getModifiers())) {
            // A subtype can be anything.
            return EnumSet.allOf(SignalKind.class);
        } else if (Condition.class.isAssignableFrom(type)) {
            kinds.add(PLAIN);
        }
        return kinds;
    }
}
