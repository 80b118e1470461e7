package dev.recourse.aspects.internal.declaration;

import dev.recourse.Condition;
import dev.recourse.Message;
import dev.recourse.Warning;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.internal.engine.Signal;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** The conditions that an annotation is about. */
public enum ConditionKind {
    ERROR("error", Throwable.class),
    WARNING("warning", Warning.class),
    MESSAGE("message", Message.class),
    ANY("condition", Object.class);

    private final String noun;
    private final Class<?> root;

    ConditionKind(String noun, Class<?> root) {
        this.noun = noun;
        this.root = root;
    }

    public String noun() {
        return noun;
    }

    /** The type that stands for all of them when none is named. */
    public ClassModel widest() {
        return ClassModel.of(this == ERROR ? Exception.class : root);
    }

    /** The supertypes of which each such condition has one. */
    public List<Class<?>> family() {
        return this == ANY ? List.of(Throwable.class, Condition.class) : List.of(root);
    }

    boolean includes(Signal signal) {
        // No switch: its table look-up took a fifth of the time of a muffled warning.
        if (this == WARNING) {
            return signal.isWarning();
        }
        return this == ANY || (this == ERROR ? signal.isError() : signal.isMessage());
    }

    /** The types that an attribute names, each of which must be able to match. */
    public List<ClassModel> named(ResolvedAnnotation resolved, String attribute) {
        List<ClassModel> types = resolved.classes(attribute);
        for (ClassModel type : types) {
            if (!mayMatch(type)) {
                throw this == ANY
                        ? new Refusal(
                                attribute + " names " + type.simpleName() + ", which is never signalled",
                                "Name an exception, a Condition, or an interface that one of them implements.")
                        : new Refusal(
                                attribute + " names " + type.simpleName() + ", which is not a " + noun,
                                "Name a " + root.getSimpleName() + ", or an interface that one implements.");
            }
        }
        return types;
    }

    private boolean mayMatch(ClassModel type) {
        if (type.is(Object.class)
                || type.is(Condition.class)
                || family().stream().anyMatch(type::isSubtypeOf)) {
            return true;
        }
        // A marker interface or an abstract base class, unless it belongs to another kind.
        return Modifier.isAbstract(type.modifiers())
                && !Modifier.isFinal(type.modifiers())
                && Stream.of(ERROR, WARNING, MESSAGE).noneMatch(other -> type.isSubtypeOf(other.root));
    }
}
