package dev.recourse.aspects.internal.declaration;

import dev.recourse.annotation.OnError;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Rules out, with plain reflection and no model, the great majority of classes that have no advice. */
public final class CandidateClasses {
    private static final String PACKAGE = OnError.class.getPackageName() + ".";

    private final List<Selector> selectors;
    private final Map<Class<?>, Boolean> classes = new ConcurrentHashMap<>();
    private final Map<Class<?>, Boolean> annotations = new ConcurrentHashMap<>();

    public CandidateClasses(List<Selector> selectors) {
        this.selectors = selectors;
    }

    static boolean isOurs(String annotationName) {
        return annotationName.startsWith(PACKAGE);
    }

    /** Whether an annotation is known not to be composed of ours, which spares the search. */
    static boolean isForeign(String annotationName) {
        return annotationName.startsWith("java.") || annotationName.startsWith("org.springframework.");
    }

    public boolean test(@Nullable Class<?> type) {
        if (type == null || type == Object.class) {
            return false;
        }
        // Not computeIfAbsent, which must not recurse.
        Boolean known = classes.get(type);
        if (known == null) {
            known = isSelected(type) || isAnnotated(type) || inherits(type);
            classes.put(type, known);
        }
        return known;
    }

    private boolean inherits(Class<?> type) {
        for (Class<?> parent : type.getInterfaces()) {
            if (test(parent)) {
                return true;
            }
        }
        return test(type.getSuperclass());
    }

    private boolean isSelected(Class<?> type) {
        for (Selector selector : selectors) {
            if (selector.names(type.getName())) {
                return true;
            }
        }
        return false;
    }

    private boolean isAnnotated(Class<?> type) {
        if (type.getName().startsWith("java.")) {
            return false;
        }
        if (anyOurs(type)) {
            return true;
        }
        try {
            for (Method method : type.getDeclaredMethods()) {
                if (anyOurs(method)) {
                    return true;
                }
            }
            return false;
        } catch (NoClassDefFoundError e) {
            // Library classes often mention optional dependencies in their signatures.
            return false;
        }
    }

    private boolean anyOurs(AnnotatedElement element) {
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            if (annotations.computeIfAbsent(annotation.annotationType(), type -> leadsToOurs(type, new HashSet<>()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean leadsToOurs(Class<?> annotation, Set<Class<?>> seen) {
        if (isForeign(annotation.getName()) || !seen.add(annotation)) {
            return false;
        }
        for (Annotation meta : annotation.getDeclaredAnnotations()) {
            if (leadsToOurs(meta.annotationType(), seen)) {
                return true;
            }
        }
        return isOurs(annotation.getName());
    }
}
