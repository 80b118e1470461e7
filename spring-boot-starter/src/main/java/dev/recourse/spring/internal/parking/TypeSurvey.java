package dev.recourse.spring.internal.parking;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.recourse.annotation.Sensitive;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;

/** What can be told of a parameter's type, and of the types inside it, before there is a value. */
final class TypeSurvey {
    // A generic class can nest itself without end.
    private static final int DEEPEST = 12;

    private final Json json;
    private final Set<String> seen = new HashSet<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private boolean sensitive;

    TypeSurvey(Json json, Type type) {
        this.json = json;
        visit(ResolvableType.forType(type), 0);
    }

    /** Why it cannot be read back. */
    List<String> problems() {
        return problems;
    }

    /** Why it may not come back as it was. A field can have a deserializer of its own, so its problems are only doubts. */
    List<String> doubts() {
        return doubts;
    }

    /** Whether it holds a sensitive record component. */
    boolean isSensitive() {
        return sensitive;
    }

    private void visit(ResolvableType type, int fieldDepth) {
        Class<?> raw = type.toClass();
        if (raw.isPrimitive() || raw.isEnum() || fieldDepth > DEEPEST || !seen.add(type.toString())) {
            return;
        }
        if (raw.isArray()) {
            visit(type.getComponentType(), fieldDepth);
            return;
        }
        JsonTypeInfo info = AnnotatedElementUtils.findMergedAnnotation(raw, JsonTypeInfo.class);
        String problem = raw == Class.class
                        || (info != null
                                && (info.use() == JsonTypeInfo.Id.CLASS || info.use() == JsonTypeInfo.Id.MINIMAL_CLASS))
                ? "it is stored by the name of a class, which is never loaded"
                : json.problemOf(type.getType() instanceof ParameterizedType ? type.getType() : raw);
        if (problem != null) {
            (fieldDepth == 0 ? problems : doubts)
                    .add(raw.getSimpleName() + " cannot be read back from JSON (" + problem + ")");
        } else if (raw == Object.class) {
            doubts.add("a value that is declared as Object comes back as text, a number, a list or a map");
        }
        if (raw.getName().startsWith("java.")) {
            Stream.of(type.getGenerics()).forEach(generic -> visit(generic, fieldDepth));
        } else {
            visitMembers(type, raw, fieldDepth + 1);
        }
    }

    private void visitMembers(ResolvableType type, Class<?> raw, int fieldDepth) {
        if (raw.isRecord()) {
            sensitive |= Stream.of(raw.getRecordComponents())
                    .anyMatch(component -> AnnotatedElementUtils.hasAnnotation(component, Sensitive.class));
        }
        ReflectionUtils.doWithFields(
                raw,
                field -> visit(ResolvableType.forField(field, type), fieldDepth),
                field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                        && !field.isSynthetic()
                        && !field.isAnnotationPresent(JsonIgnore.class)
                        && !field.getDeclaringClass().getName().startsWith("java."));
        JsonSubTypes named = raw.getAnnotation(JsonSubTypes.class);
        Stream.concat(
                        Stream.ofNullable(raw.getPermittedSubclasses()).flatMap(Stream::of),
                        Stream.ofNullable(named)
                                .flatMap(all -> Stream.of(all.value()))
                                .map(JsonSubTypes.Type::value))
                .forEach(subtype -> visit(ResolvableType.forClass(subtype), fieldDepth));
    }
}
