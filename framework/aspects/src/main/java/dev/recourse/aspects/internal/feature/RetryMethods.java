package dev.recourse.aspects.internal.feature;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.declaration.ConditionKind;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.ResultShape;
import dev.recourse.aspects.internal.handler.HandlerLookup;
import dev.recourse.aspects.internal.handler.HandlerRule;
import dev.recourse.aspects.internal.handler.Invoker;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.model.Types;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.retry.RetrySettings;
import dev.recourse.internal.util.Lists;
import dev.recourse.internal.util.Unchecked;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The methods that a {@link RetryOnError} names.
 *
 * @param on the types of {@code on}, or else those that {@code when} takes; empty for all errors
 */
record RetryMethods(
        List<ClassModel> on,
        @Nullable HandlerLookup when,
        @Nullable HandlerLookup whenResult,
        @Nullable HandlerLookup delayFrom) {
    static RetryMethods find(ResolvedAnnotation resolved) {
        HandlerRule ofError = HandlerRule.selecting(ConditionKind.ERROR);
        HandlerLookup when = find(resolved, "when", ofError.returning("boolean", RetryMethods::isBoolean));
        List<ClassModel> on = resolved.classes("on");
        if (when != null && !on.isEmpty() && !resolved.flag("searchCauses") && !overlap(on, when.types())) {
            throw new Refusal(
                    "it can never run, because " + when.overloads().get(0) + " takes none of the errors that on names",
                    "Widen its error parameter, or remove on.");
        }
        return new RetryMethods(
                on.isEmpty() && when != null ? when.types() : on,
                when,
                findWhenResult(resolved),
                find(resolved, "delayFrom", ofError.returning("Duration", type -> type.is(Duration.class))));
    }

    private static @Nullable HandlerLookup findWhenResult(ResolvedAnnotation resolved) {
        ResultShape shape = resolved.advisedMethod().shape();
        if (!resolved.text("whenResult").isEmpty() && (shape.isVoid() || shape.isStream())) {
            throw new Refusal(
                    "whenResult needs one result, but the method returns " + shape.declared(),
                    "Return a value, a future or a Mono of one, or remove whenResult.");
        }
        return find(
                resolved,
                "whenResult",
                HandlerRule.given("result", shape.element()).returning("boolean", RetryMethods::isBoolean));
    }

    private static @Nullable HandlerLookup find(ResolvedAnnotation resolved, String attribute, HandlerRule rule) {
        String name = resolved.text(attribute);
        return name.isEmpty() ? null : HandlerLookup.find(resolved, name, rule, List.of());
    }

    private static boolean isBoolean(TypeModel type) {
        return Types.box(type).is(Boolean.class);
    }

    private static boolean overlap(List<ClassModel> on, List<ClassModel> taken) {
        return on.stream()
                .anyMatch(one -> taken.stream()
                        .anyMatch(other -> other.isInterface() || one.isSubtypeOf(other) || other.isSubtypeOf(one)));
    }

    @Nullable
    BiPredicate<Run, Throwable> errorTest(boolean searchCauses) {
        if (when == null) {
            return null;
        }
        BiFunction<Run, Throwable, @Nullable Object> test = ofError(when, searchCauses);
        return (call, error) -> Boolean.TRUE.equals(test.apply(call, error));
    }

    @Nullable
    BiPredicate<Run, @Nullable Object> resultTest() {
        if (whenResult == null) {
            return null;
        }
        Invoker invoker = whenResult.invoker();
        return (call, result) -> Boolean.TRUE.equals(invoker.invoke((Call) call, result));
    }

    @Nullable
    BiFunction<Run, Throwable, @Nullable Duration> delayFunction(boolean searchCauses) {
        return delayFrom == null ? null : Unchecked.cast(ofError(delayFrom, searchCauses));
    }

    /** Gives null for an error that the method does not take. */
    private static BiFunction<Run, Throwable, @Nullable Object> ofError(HandlerLookup method, boolean searchCauses) {
        Invoker invoker = method.invoker();
        List<Class<?>> types = Lists.map(method.types(), ClassModel::loaded);
        return (call, error) -> {
            Throwable subject = RetrySettings.subject(error, types, searchCauses);
            return subject == null ? null : invoker.invoke((Call) call, subject);
        };
    }
}
