package dev.recourse.aspects.internal.model;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kotlin.reflect.KFunction;
import kotlin.reflect.KType;
import kotlin.reflect.jvm.ReflectJvmMapping;
import kotlin.reflect.jvm.internal.KotlinReflectionInternalError;
import org.jspecify.annotations.Nullable;

/** What the Kotlin compiler has made of a function. Kotlin's classes are loaded only for a class that was written in it. */
public final class KotlinFunctions {
    private static final String CONTINUATION = "kotlin.coroutines.Continuation";

    private KotlinFunctions() {}

    public static boolean isKotlin(ClassModel type) {
        return has(type, "kotlin.Metadata");
    }

    public static boolean isValueClass(ClassModel type) {
        return has(type, "kotlin.jvm.JvmInline");
    }

    public static boolean isUnit(TypeModel type) {
        return type.erasedName().equals("kotlin.Unit");
    }

    /** Whether these are the compiled parameters of a suspend function. */
    public static boolean suspends(List<TypeModel> parameters) {
        return !parameters.isEmpty()
                && parameters.get(parameters.size() - 1).erasedName().equals(CONTINUATION);
    }

    public static boolean suspends(Method method) {
        int count = method.getParameterCount();
        return count > 0 && method.getParameterTypes()[count - 1].getName().equals(CONTINUATION);
    }

    /** The type that a suspend function was written to return, with {@code Void} for {@code Unit}. */
    static TypeModel resultOf(TypeModel continuation) {
        List<TypeModel> arguments = ((TypeModel.Declared) continuation).arguments();
        TypeModel result = arguments.isEmpty() ? TypeModel.OBJECT : arguments.get(0);
        if (result instanceof TypeModel.Wildcard wildcard) {
            result = Objects.requireNonNullElse(wildcard.lower(), wildcard.upper());
        }
        return isUnit(result) ? TypeModel.of(Void.class) : result;
    }

    /** The name as it was written. The compiler adds to that of an internal function, and of one that uses a value class. */
    static String sourceName(MethodModel method) {
        String name = method.name();
        return (name.indexOf('$') > 0 || name.indexOf('-') > 0) && canReflect(method)
                ? Reflection.sourceName((Method) method.loaded())
                : name;
    }

    /** Whether the result, or with {@code element} its first type argument, is written with a question mark. */
    static boolean returnsNullable(MethodModel method, boolean element) {
        return canReflect(method) && Reflection.returnsNullable((Method) method.loaded(), element);
    }

    /** Whether the class has a companion object with a function of this name. */
    public static boolean companionHas(ClassModel type, String name) {
        return type instanceof ReflectedClass
                && isKotlin(type)
                && Stream.of(type.loaded().getDeclaredFields())
                        .filter(field -> Modifier.isStatic(field.getModifiers())
                                && field.getType().getSimpleName().equals(field.getName()))
                        .flatMap(field -> Stream.of(field.getType().getDeclaredMethods()))
                        .anyMatch(method -> method.getName().equals(name));
    }

    /** Whether the libraries that coroutines need are there. */
    public static boolean coroutinesArePresent() {
        return Libraries.COROUTINES && Libraries.REFLECTION;
    }

    private static boolean canReflect(MethodModel method) {
        return method instanceof ReflectedMethod reflected
                && reflected.loaded() instanceof Method
                && isKotlin(method.owner())
                && Libraries.REFLECTION;
    }

    private static boolean has(ClassModel type, String annotation) {
        for (AnnotationModel written : type.annotations()) {
            if (written.type().name().equals(annotation)) {
                return true;
            }
        }
        return false;
    }

    private static final class Libraries {
        static final boolean REFLECTION = isPresent("kotlin.reflect.jvm.ReflectJvmMapping");
        static final boolean COROUTINES = isPresent("kotlinx.coroutines.reactor.MonoKt");

        private static boolean isPresent(String name) {
            try {
                Class.forName(name, false, Libraries.class.getClassLoader());
                return true;
            } catch (ClassNotFoundException | LinkageError e) {
                return false;
            }
        }
    }

    private static final class Reflection {
        static String sourceName(Method method) {
            KFunction<?> function = functionOf(method);
            return function == null ? method.getName() : function.getName();
        }

        static boolean returnsNullable(Method method, boolean element) {
            KFunction<?> function = functionOf(method);
            KType type = function == null ? null : function.getReturnType();
            if (type != null && element) {
                type = type.getArguments().isEmpty()
                        ? null
                        : type.getArguments().get(0).getType();
            }
            return type != null && type.isMarkedNullable();
        }

        /** Null for what the compiler has made up, such as the body of a lambda, and in a class that Kotlin's reflection fails on. */
        private static @Nullable KFunction<?> functionOf(Method method) {
            try {
                return ReflectJvmMapping.getKotlinFunction(method);
            } catch (RuntimeException | KotlinReflectionInternalError unknown) {
                return null;
            }
        }
    }
}
