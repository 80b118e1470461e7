package dev.recourse.aspects.internal.handler;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.internal.util.Unchecked;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls a handler through method handles that are adapted once, so that what it throws arrives unwrapped. */
public final class Invoker implements HandlerClause.Action {
    private final Class<?> taken;
    private final MethodHandle handle;
    private final Function<Call, @Nullable Object> receiver;
    private final boolean takesArguments;
    private final boolean suspends;

    // The less specific overloads.
    private final @Nullable Invoker next;

    /** A result that is not wanted is not boxed either: the handler counts as void. */
    Invoker(HandlerName name, List<HandlerMethod> overloads, boolean wantsResult, @Nullable Object whenVoid) {
        HandlerMethod handler = overloads.get(0);
        taken = conditionClass(handler);
        handle = adapt(handler, wantsResult, whenVoid);
        receiver = name.receiver(handler.member());
        takesArguments = handler.takesArguments();
        suspends = handler.member().suspends();
        next = overloads.size() == 1
                ? null
                : new Invoker(name, overloads.subList(1, overloads.size()), wantsResult, whenVoid);
    }

    /** Calls the most specific overload. The caller has made sure that there is one. */
    @Override
    public @Nullable Object invoke(Call call, @Nullable Object condition) {
        if (next != null && !taken.isInstance(condition)) {
            return next.invoke(call, condition);
        }
        @Nullable Object[] arguments = takesArguments ? call.arguments() : null;
        if (suspends) {
            return call.suspend(continuation ->
                    (Object) handle.invokeExact(receiver.apply(call), condition, arguments, continuation));
        }
        try {
            return call.adapt((Object) handle.invokeExact(receiver.apply(call), condition, arguments));
        } catch (Throwable thrown) {
            // The checks have made sure that the advised method declares it.
            throw Unchecked.rethrow(thrown);
        }
    }

    /** A handle that takes the receiver, even for a static method, and has {@code Object} for every type. */
    static MethodHandle generic(MethodModel model) {
        try {
            Executable executable = model.loaded();
            MethodHandle handle = executable instanceof Method method
                    ? MethodHandles.lookup().unreflect(method)
                    : MethodHandles.lookup().unreflectConstructor((Constructor<?>) executable);
            handle = handle.asFixedArity().asType(handle.type().generic());
            return model.isStatic() ? MethodHandles.dropArguments(handle, 0, Object.class) : handle;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(
                    "The checks let " + model.loaded() + " through although it is not accessible", e);
        }
    }

    private static Class<?> conditionClass(HandlerMethod handler) {
        ClassModel condition = handler.condition();
        return condition == null ? Object.class : condition.loaded();
    }

    /** A handle that takes the receiver, the condition, the arguments and, if the handler suspends, a continuation. */
    private static MethodHandle adapt(HandlerMethod handler, boolean wantsResult, @Nullable Object whenVoid) {
        MethodHandle handle = generic(handler.member().method());
        int count = handler.member().parameters().size();
        int continuations = handler.member().suspends() ? 1 : 0;
        if (handler.conditionIndex() < 0) {
            handle = MethodHandles.dropArguments(handle, 1, Object.class);
        } else if (handler.conditionIndex() > 0) {
            int[] order = IntStream.rangeClosed(0, count + continuations)
                    .map(i -> i == 0 || i > count ? i : i == count ? 1 : i + 1)
                    .toArray();
            handle = MethodHandles.permuteArguments(handle, handle.type(), order);
        }
        handle = handler.takesArguments()
                ? handle.asSpreader(2, Object[].class, handle.type().parameterCount() - 2 - continuations)
                : MethodHandles.dropArguments(handle, 2, Object[].class);
        return (handler.isVoid() || !wantsResult) && continuations == 0
                ? MethodHandles.filterReturnValue(
                        handle,
                        MethodHandles.dropArguments(MethodHandles.constant(Object.class, whenVoid), 0, Object.class))
                : handle;
    }
}
