package dev.recourse.aspects.internal.weaving;

import dev.recourse.annotation.OnError;
import dev.recourse.aspects.internal.model.KotlinFunctions;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells at run time what the pointcuts have reached. */
public final class WeavingDetector {
    /** How many composed annotations the pointcuts look through. */
    private static final int DEPTH = 3;

    private static final Pattern GENERATED = Pattern.compile("\\$(\\$|MockitoMock|HibernateProxy|ByteBuddy)");

    private WeavingDetector() {}

    public static boolean isWoven(Class<?> type) {
        return type.isAnnotationPresent(Woven.class);
    }

    /** Whether the class or any of its supertypes is woven. */
    public static boolean hasWovenCode(@Nullable Class<?> type) {
        if (type == null || type.getName().startsWith("java.")) {
            return false;
        }
        for (Class<?> parent : type.getInterfaces()) {
            if (hasWovenCode(parent)) {
                return true;
            }
        }
        return isWoven(type) || hasWovenCode(type.getSuperclass());
    }

    /** Whether no method that the class has or inherits, but those of {@code Object}, is left for a proxy to advise. */
    public static boolean isWovenThroughout(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        return isWoven(type)
                && (parent == null || parent == Object.class || isWovenThroughout(parent))
                && Stream.of(type.getMethods()).noneMatch(method -> method.isDefault() && !isWoven(method));
    }

    /** Whether the body of this very declaration has the aspect's advice around it. */
    public static boolean isWoven(Method method) {
        return isWoven(method.getDeclaringClass())
                && !has(method, Modifier.ABSTRACT | Modifier.NATIVE)
                && (!has(method, Modifier.PRIVATE | Modifier.STATIC) || isAnnotated(method, DEPTH));
    }

    /** Why weaving does not advise a method, as the rest of a mistake's message; null if it does. */
    public static @Nullable String veto(Method method) {
        Class<?> owner = method.getDeclaringClass();
        if (KotlinFunctions.suspends(method) && !owner.getName().contains("$MockitoMock")) {
            return "a suspend function cannot be woven, because its body is entered again after each suspension.\n"
                    + "Leave its class out of the weaving, and in Spring set recourse.mode=proxy.";
        }
        // A mock of an annotated type wants no advice.
        if (isWoven(method) || owner.getName().contains("$MockitoMock")) {
            return null;
        }
        if (has(method, Modifier.ABSTRACT | Modifier.NATIVE) || isGenerated(owner)) {
            return "it has no body that can be woven.\nAnnotate a method that calls it, or in Spring set recourse.mode=proxy.";
        }
        if (isWoven(owner)) {
            return "the weaver reaches a private or static method only through an annotation on it.\n"
                    + "Put an annotation of Recourse on the method itself.";
        }
        return "the weaver did not reach " + owner.getName() + ".\n"
                + "Weave that class with recourse-aspects, and see that it or a supertype has an annotation of "
                + "Recourse; or in Spring set recourse.mode=proxy.";
    }

    /** The class that the user wrote: proxies, mocks and lambdas only pass calls on to it. */
    static Class<?> userClass(Class<?> actual, Class<?> declaring) {
        Class<?> type = actual;
        while (type != null && isGenerated(type)) {
            type = type.getSuperclass();
        }
        return type != null && declaring.isAssignableFrom(type) ? type : declaring;
    }

    static boolean isGenerated(Class<?> type) {
        return Proxy.isProxyClass(type) || GENERATED.matcher(type.getName()).find();
    }

    private static boolean has(Method method, int modifiers) {
        return (method.getModifiers() & modifiers) != 0;
    }

    private static boolean isAnnotated(AnnotatedElement element, int depth) {
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            Class<?> type = annotation.annotationType();
            if (type.getPackageName().equals(OnError.class.getPackageName())
                    || (depth > 0 && isAnnotated(type, depth - 1))) {
                return true;
            }
        }
        return false;
    }
}
