package dev.recourse.spring.internal.config;

import dev.recourse.aspects.internal.plan.Planner;
import java.util.List;
import org.springframework.boot.context.properties.bind.Name;

/**
 * The keys of one entry of {@code recourse.methods}, as a type, because an IDE completes the keys below a map only from
 * the type of its values. Nothing is bound to it; a test keeps it equal to {@link Planner#settings}.
 */
record MethodProperties(
        String policy,
        @Name("finally") Single cleanUp,
        Restart restartable,
        Rethrow rethrowAs,
        Fallback onError,
        Single onSuccess,
        Splitting split,
        Retry retry,
        Defer deferErrors,
        Strict warningsAsErrors,
        Muffle muffleWarnings,
        Muffle muffleMessages,
        Calling onWarning,
        Calling onMessage,
        Calling onCondition,
        Logging logConditions,
        OnEntry withWarning,
        OnEntry withMessage) {

    record Single(String handler) {}

    record Restart(String name, String handler) {}

    record Rethrow(Class<? extends Exception> type, String message, List<Class<?>> on) {}

    record Fallback(
            String handler,
            List<Class<?>> on,
            List<Class<?>> except,
            String orElse,
            Boolean rethrow,
            Boolean searchCauses) {}

    record Retry(
            Integer attempts,
            String delay,
            Double multiplier,
            String maxDelay,
            String jitter,
            List<Class<?>> on,
            List<Class<?>> except,
            Boolean searchCauses,
            String when,
            String whenResult,
            String delayFrom,
            Boolean retryAfter,
            String timeout,
            String budget) {}

    record Splitting(Integer chunkSize, List<Class<?>> on, List<Class<?>> except) {}

    record Defer(Integer max, String handler) {}

    record Strict(List<Class<?>> types) {}

    record Muffle(List<Class<?>> types, String matching) {}

    record Calling(String handler, List<Class<?>> on, Boolean exit) {}

    record Logging(String context, Boolean dump) {}

    record OnEntry(String text, String frequency) {}
}
