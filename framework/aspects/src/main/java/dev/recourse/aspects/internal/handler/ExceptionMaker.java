package dev.recourse.aspects.internal.handler;

import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.aspects.internal.model.TypeModel;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The constructor that makes a translated exception.
 *
 * @param messageIndex where it takes the message; -1 if it does not
 * @param causeIndex the same for the cause
 */
public record ExceptionMaker(ClassModel type, MethodModel constructor, int messageIndex, int causeIndex) {
    /** The constructor, ready to be called. */
    public interface Loaded {
        Throwable make(@Nullable String message, Throwable cause) throws Throwable;
    }

    /** The constructor that takes most of a message and a cause of these types. */
    public static ExceptionMaker find(
            AdvisedMethod advisedMethod, ClassModel type, List<ClassModel> causes, boolean needsMessage) {
        List<ExceptionMaker> makers = type.constructors().stream()
                .map(constructor -> new ExceptionMaker(
                        type, constructor, indexOf(constructor, String.class), indexOf(constructor, Throwable.class)))
                .filter(maker -> maker.isComplete() && !Modifier.isAbstract(type.modifiers()))
                .sorted(Comparator.comparing((ExceptionMaker maker) -> maker.messageIndex < 0)
                        .thenComparing(maker -> maker.causeIndex < 0)
                        .thenComparing(maker -> TypeModel.join(maker.constructor.parameterTypes())))
                .toList();
        if (makers.isEmpty()) {
            throw new Refusal(
                    type.simpleName() + " cannot be created",
                    "Name a concrete class with a constructor that takes (String, Throwable), (String) or (Throwable).");
        }
        ExceptionMaker best = makers.stream()
                .filter(maker -> maker.takes(causes))
                .findFirst()
                .orElseThrow(() -> makers.get(0).tooNarrow());
        if (needsMessage && best.messageIndex < 0) {
            throw new Refusal(
                    "no constructor of " + type.simpleName() + " takes a message",
                    "Add one that takes (String, Throwable), or remove message.");
        }
        advisedMethod.willInvoke(best.constructor);
        return best;
    }

    private static int indexOf(MethodModel constructor, Class<?> wanted) {
        List<TypeModel> parameters = constructor.parameterTypes();
        return IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).erasure().isSubtypeOf(wanted))
                .findFirst()
                .orElse(-1);
    }

    private boolean isComplete() {
        int taken = (messageIndex < 0 ? 0 : 1) + (causeIndex < 0 ? 0 : 1);
        return taken > 0 && taken == constructor.parameterTypes().size();
    }

    private boolean takes(List<ClassModel> causes) {
        return causeIndex < 0 || causes.stream().allMatch(cause -> cause.isSubtypeOf(causeType()));
    }

    private ClassModel causeType() {
        return constructor.parameterTypes().get(causeIndex).erasure();
    }

    private Refusal tooNarrow() {
        String cause = causeType().simpleName();
        return new Refusal(
                "the cause of " + type.simpleName() + " can only be of type " + cause,
                "Write on = " + cause + ".class.");
    }

    public Loaded load() {
        int[] order = IntStream.range(0, constructor.parameterTypes().size())
                .map(i -> i == messageIndex ? 0 : 1)
                .toArray();
        MethodHandle handle =
                MethodHandles.permuteArguments(Invoker.generic(constructor), MethodType.genericMethodType(2), order);
        return (message, cause) -> {
            Throwable made = (Throwable) (Object) handle.invokeExact((Object) message, (Object) cause);
            try {
                return made.getCause() == null ? made.initCause(cause) : made;
            } catch (IllegalStateException causeIsFixed) {
                // The original then travels as suppressed.
                return made;
            }
        };
    }
}
