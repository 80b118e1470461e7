package dev.recourse.aspects.internal.model;

import dev.recourse.aspects.internal.model.TypeModel.ArrayOf;
import dev.recourse.aspects.internal.model.TypeModel.Declared;
import dev.recourse.aspects.internal.model.TypeModel.Variable;
import dev.recourse.aspects.internal.model.TypeModel.Wildcard;
import dev.recourse.internal.util.Lists;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Java's assignment rules, as far as handlers need them: boxing, subtyping and generics, but no numeric widening. */
public final class Types {
    /** Stands for a type that nothing constrains, and so fits everywhere. */
    public static final TypeModel ANY = new Variable("?", Types.class, List.of(TypeModel.OBJECT));

    private static final Map<String, TypeModel> BOXES = boxes(
            boolean.class,
            byte.class,
            char.class,
            short.class,
            int.class,
            long.class,
            float.class,
            double.class,
            void.class);

    private Types() {}

    private static Map<String, TypeModel> boxes(Class<?>... primitives) {
        Map<String, TypeModel> boxes = new HashMap<>();
        for (Class<?> primitive : primitives) {
            boxes.put(primitive.getName(), TypeModel.of(box(primitive)));
        }
        return Map.copyOf(boxes);
    }

    public static Class<?> box(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    public static TypeModel box(TypeModel type) {
        return BOXES.getOrDefault(type.erasedName(), type);
    }

    public static boolean isPrimitive(TypeModel type) {
        return BOXES.containsKey(type.erasedName());
    }

    /** Whether the type is {@code void} or {@code Void}. */
    public static boolean isVoid(TypeModel type) {
        return box(type).is(Void.class);
    }

    public static boolean isChecked(ClassModel thrown) {
        return !thrown.isSubtypeOf(RuntimeException.class) && !thrown.isSubtypeOf(Error.class);
    }

    public static boolean isAssignable(TypeModel from, TypeModel to) {
        return isSubtype(box(from), box(to));
    }

    /** Binds those of {@code variables} that occur in {@code formal} to the matching parts of {@code actual}. */
    public static void infer(
            TypeModel formal, TypeModel actual, List<TypeModel> variables, Map<TypeModel, TypeModel> bindings) {
        if (formal instanceof Variable variable && variables.contains(variable)) {
            TypeModel value = box(actual);
            TypeModel earlier = bindings.get(variable);
            if (variable.bounds().stream().allMatch(bound -> isSubtype(value, bound))
                    && (earlier == null || isSubtype(earlier, value))) {
                bindings.put(variable, value);
            }
        } else if (formal instanceof Wildcard wildcard) {
            TypeModel lower = wildcard.lower();
            infer(lower != null ? lower : wildcard.upper(), bound(actual), variables, bindings);
        } else if (formal instanceof ArrayOf array && actual instanceof ArrayOf other) {
            infer(array.component(), other.component(), variables, bindings);
        } else if (formal instanceof Declared declared && actual instanceof Declared other) {
            Declared view = asSupertype(other, declared.erasure());
            for (int i = 0; view != null && i < declared.arguments().size(); i++) {
                TypeModel argument =
                        view.arguments().isEmpty() ? ANY : view.arguments().get(i);
                infer(declared.arguments().get(i), argument, variables, bindings);
            }
        }
    }

    private static TypeModel bound(TypeModel type) {
        if (type instanceof Wildcard wildcard) {
            TypeModel lower = wildcard.lower();
            return lower != null ? lower : wildcard.upper();
        }
        return type;
    }

    private static boolean isSubtype(TypeModel from, TypeModel to) {
        if (from.equals(to) || from == ANY || to == ANY) {
            return true;
        }
        if (isPrimitive(from) || isPrimitive(to)) {
            return from.erasedName().equals(to.erasedName());
        }
        if (to.is(Object.class)) {
            return true;
        }
        if (from instanceof Variable variable) {
            return variable.bounds().stream().anyMatch(bound -> isSubtype(bound, to));
        }
        if (from instanceof Wildcard wildcard) {
            return isSubtype(wildcard.upper(), to);
        }
        if (from instanceof ArrayOf array) {
            return to instanceof ArrayOf other
                    ? isSubtype(array.component(), other.component())
                    : to.is(Cloneable.class) || to.is(java.io.Serializable.class);
        }
        if (!(to instanceof Declared target)) {
            return false;
        }
        Declared view = asSupertype((Declared) from, target.erasure());
        if (view == null) {
            return false;
        }
        // A raw type on either side matches, as it does for the compiler.
        return IntStream.range(
                        0, Math.min(view.arguments().size(), target.arguments().size()))
                .allMatch(i ->
                        contains(target.arguments().get(i), view.arguments().get(i)));
    }

    private static boolean contains(TypeModel formal, TypeModel actual) {
        if (actual == ANY) {
            return true;
        }
        if (!(formal instanceof Wildcard wildcard)) {
            return isSubtype(actual, formal) && isSubtype(formal, actual);
        }
        TypeModel lower = wildcard.lower();
        if (lower == null) {
            return isSubtype(actual, wildcard.upper());
        }
        TypeModel floor = actual instanceof Wildcard other ? other.lower() : actual;
        return floor != null && isSubtype(lower, floor);
    }

    private static @Nullable Declared asSupertype(Declared type, ClassModel wanted) {
        if (type.erasure().name().equals(wanted.name())) {
            return type;
        }
        for (Declared parent : parents(type)) {
            Declared found = asSupertype(parent, wanted);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The direct supertypes with this type's arguments put in. Those of a raw type are raw. */
    static List<Declared> parents(Declared type) {
        boolean raw =
                type.arguments().isEmpty() && !type.erasure().typeParameters().isEmpty();
        Map<TypeModel, TypeModel> bindings = type.bindings();
        return Lists.map(
                type.erasure().supertypes(), parent -> raw ? TypeModel.of(parent.erasure()) : parent.with(bindings));
    }
}
