package dev.recourse.aspects.internal.model;

import dev.recourse.internal.util.Lists;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A loaded class. */
record ReflectedClass(Class<?> loaded) implements ClassModel {
    @Override
    public String name() {
        return loaded.getName();
    }

    @Override
    public String simpleName() {
        // Users know a repository or an HTTP client by its interface.
        if (Proxy.isProxyClass(loaded) && loaded.getInterfaces().length > 0) {
            return loaded.getInterfaces()[0].getSimpleName();
        }
        return loaded.isAnonymousClass() ? name().substring(name().lastIndexOf('.') + 1) : loaded.getSimpleName();
    }

    @Override
    public int modifiers() {
        return loaded.getModifiers();
    }

    @Override
    public List<TypeModel> typeParameters() {
        return types(loaded.getTypeParameters());
    }

    @Override
    public List<TypeModel.Declared> supertypes() {
        List<Type> parents = new ArrayList<>(List.of(loaded.getGenericInterfaces()));
        if (loaded.getSuperclass() != null) {
            parents.add(0, loaded.getGenericSuperclass());
        }
        return Lists.map(parents, parent -> (TypeModel.Declared) type(parent));
    }

    @Override
    public boolean isSubtypeOf(Class<?> other) {
        return other == Object.class || other.isAssignableFrom(loaded);
    }

    @Override
    public boolean isSubtypeOf(ClassModel other) {
        return other instanceof ReflectedClass reflected ? isSubtypeOf(reflected.loaded) : isSubtypeOf(other.name());
    }

    @Override
    public List<MethodModel> methods() {
        return written(loaded.getDeclaredMethods());
    }

    @Override
    public List<MethodModel> constructors() {
        return written(loaded.getDeclaredConstructors());
    }

    @Override
    public List<AnnotationModel> annotations() {
        return ReflectedAnnotation.all(loaded.getDeclaredAnnotations());
    }

    @Override
    public List<AnnotationModel> fieldAnnotations() {
        return Stream.of(loaded.getDeclaredFields())
                .flatMap(field -> ReflectedAnnotation.all(field.getDeclaredAnnotations()).stream())
                .toList();
    }

    @Override
    public List<String> enumConstants() {
        return loaded.isEnum()
                ? Stream.of(loaded.getEnumConstants())
                        .map(constant -> ((Enum<?>) constant).name())
                        .toList()
                : List.of();
    }

    // Written out, since a record's own are generated when first called, which slows start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReflectedClass that && loaded.equals(that.loaded);
    }

    @Override
    public int hashCode() {
        return loaded.hashCode();
    }

    private static List<MethodModel> written(Executable[] methods) {
        // The AspectJ weaver moves method bodies into helpers that it does not always mark as synthetic.
        List<MethodModel> written = new ArrayList<>();
        for (Executable method : methods) {
            String name = method.getName();
            if (!method.isSynthetic() && !name.contains("_aroundBody") && !name.startsWith("ajc$")) {
                written.add(new ReflectedMethod(method));
            }
        }
        return written;
    }

    static List<TypeModel> types(Type[] types) {
        return Lists.map(List.of(types), ReflectedClass::type);
    }

    static TypeModel type(Type type) {
        if (type instanceof ParameterizedType generic) {
            return new TypeModel.Declared(
                    ClassModel.of((Class<?>) generic.getRawType()), types(generic.getActualTypeArguments()));
        }
        if (type instanceof GenericArrayType array) {
            return new TypeModel.ArrayOf(type(array.getGenericComponentType()));
        }
        if (type instanceof TypeVariable<?> variable) {
            return new TypeModel.Variable(
                    variable.getName(),
                    variable,
                    Stream.of(variable.getBounds())
                            .map(ReflectedClass::erasedBound)
                            .toList());
        }
        if (type instanceof WildcardType wildcard) {
            Type[] lower = wildcard.getLowerBounds();
            return new TypeModel.Wildcard(
                    type(wildcard.getUpperBounds()[0]), lower.length == 0 ? null : type(lower[0]));
        }
        Class<?> plain = (Class<?>) type;
        return plain.isArray() ? new TypeModel.ArrayOf(type(plain.getComponentType())) : TypeModel.of(plain);
    }

    private static TypeModel erasedBound(Type bound) {
        return type(bound instanceof ParameterizedType generic ? generic.getRawType() : bound);
    }
}
