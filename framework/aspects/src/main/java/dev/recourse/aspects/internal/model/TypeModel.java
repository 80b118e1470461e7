package dev.recourse.aspects.internal.model;

import dev.recourse.internal.util.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A use of a type, with its type arguments. It prints as it would be written, with simple names. */
public sealed interface TypeModel {
    Declared OBJECT = of(Object.class);

    /** A class without type arguments. */
    static Declared of(Class<?> type) {
        return of(ClassModel.of(type));
    }

    /** A class without type arguments. */
    static Declared of(ClassModel type) {
        return new Declared(type, List.of());
    }

    /** The class of the values; {@code Object} for an array. */
    ClassModel erasure();

    /** This type with variables replaced. */
    TypeModel with(Map<TypeModel, TypeModel> bindings);

    /** Text that is equal for types with the same erasure. */
    default String erasedName() {
        return erasure().name();
    }

    /** The erased class. Only scope factories ask for it. */
    default Class<?> loaded() {
        return erasure().loaded();
    }

    default boolean is(Class<?> type) {
        return this instanceof Declared && erasure().is(type);
    }

    /** The first type argument, without its wildcard; {@code Object} if there is none. */
    default TypeModel firstArgument() {
        if (this instanceof Declared declared && !declared.arguments().isEmpty()) {
            TypeModel first = declared.arguments().get(0);
            return first instanceof Wildcard wildcard ? wildcard.upper() : first;
        }
        return OBJECT;
    }

    /** The types, separated by commas. */
    static String join(List<? extends TypeModel> types) {
        return String.join(", ", Lists.map(types, TypeModel::toString));
    }

    /** A class, an interface, a primitive type or void. */
    record Declared(ClassModel erasure, List<TypeModel> arguments) implements TypeModel {
        @Override
        public Declared with(Map<TypeModel, TypeModel> bindings) {
            return arguments.isEmpty()
                    ? this
                    : new Declared(erasure, Lists.map(arguments, type -> type.with(bindings)));
        }

        /** What each type parameter of the class stands for; nothing if the type is raw. */
        public Map<TypeModel, TypeModel> bindings() {
            Map<TypeModel, TypeModel> bindings = new HashMap<>();
            for (int i = 0; i < arguments.size(); i++) {
                bindings.put(erasure.typeParameters().get(i), arguments.get(i));
            }
            return bindings;
        }

        // Written out, since a record's own are generated when first called, which slows start-up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Declared that && erasure.equals(that.erasure) && arguments.equals(that.arguments);
        }

        @Override
        public int hashCode() {
            return 31 * erasure.hashCode() + arguments.hashCode();
        }

        @Override
        public String toString() {
            return erasure.simpleName() + (arguments.isEmpty() ? "" : "<" + join(arguments) + ">");
        }
    }

    /** An array. */
    record ArrayOf(TypeModel component) implements TypeModel {
        @Override
        public ClassModel erasure() {
            return OBJECT.erasure();
        }

        @Override
        public TypeModel with(Map<TypeModel, TypeModel> bindings) {
            return new ArrayOf(component.with(bindings));
        }

        @Override
        public String erasedName() {
            return component.erasedName() + "[]";
        }

        @Override
        public Class<?> loaded() {
            return component.loaded().arrayType();
        }

        @Override
        public String toString() {
            return component + "[]";
        }
    }

    /** A type variable. Its bounds are erased, since they may mention the variable itself. */
    record Variable(String name, Object declaration, List<TypeModel> bounds) implements TypeModel {
        @Override
        public ClassModel erasure() {
            return bounds.get(0).erasure();
        }

        @Override
        public TypeModel with(Map<TypeModel, TypeModel> bindings) {
            return bindings.getOrDefault(this, this);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A wildcard type argument. */
    record Wildcard(TypeModel upper, @Nullable TypeModel lower) implements TypeModel {
        @Override
        public ClassModel erasure() {
            return upper.erasure();
        }

        @Override
        public TypeModel with(Map<TypeModel, TypeModel> bindings) {
            return new Wildcard(upper.with(bindings), lower == null ? null : lower.with(bindings));
        }

        @Override
        public String toString() {
            if (lower != null) {
                return "? super " + lower;
            }
            return upper.is(Object.class) ? "?" : "? extends " + upper;
        }
    }
}
