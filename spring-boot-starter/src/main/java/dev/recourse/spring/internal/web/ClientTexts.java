package dev.recourse.spring.internal.web;

import dev.recourse.Condition;
import dev.recourse.ConditionException;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.internal.integration.ConditionTexts;
import dev.recourse.spring.JdbcWarning;
import dev.recourse.spring.LogMessage;
import dev.recourse.spring.LogWarning;
import java.util.List;
import java.util.Set;

/** Decides whose text a client may see. Text that was not written for clients needs its own type listed. */
final class ClientTexts {
    private static final List<Class<?>> BRIDGED = List.of(LogWarning.class, LogMessage.class, JdbcWarning.class);

    private final List<Class<?>> listed;

    ClientTexts(List<Class<?>> listed) {
        this.listed = listed;
    }

    boolean showsError(Exception error) {
        Object subject = error instanceof WarningException strict ? strict.warning() : error;
        if (error instanceof ConditionException) {
            // A warning is hidden as an error unless it is listed, and so is a copy of that error.
            return ConditionTexts.origins(error).stream()
                    .allMatch(origin -> (Warning.class.isAssignableFrom(origin) && !BRIDGED.contains(origin))
                            ? isListed(origin)
                            : shows(origin));
        }
        return (isListed(error.getClass()) || isListed(subject.getClass()))
                && ConditionTexts.origins(error).stream().allMatch(this::shows);
    }

    boolean showsWarning(Object warning) {
        Set<Class<?>> origins = ConditionTexts.origins(warning);
        boolean chosen = listed.stream().allMatch(Throwable.class::isAssignableFrom)
                || isListed(warning.getClass())
                || origins.stream().allMatch(this::isListed);
        return chosen && origins.stream().allMatch(this::shows);
    }

    private boolean shows(Class<?> origin) {
        if (BRIDGED.contains(origin)) {
            return listed.contains(origin);
        }
        return !Throwable.class.isAssignableFrom(origin)
                || Condition.class.isAssignableFrom(origin)
                || ConditionException.class.isAssignableFrom(origin)
                || isListed(origin);
    }

    private boolean isListed(Class<?> type) {
        return listed.stream().anyMatch(each -> each.isAssignableFrom(type));
    }
}
