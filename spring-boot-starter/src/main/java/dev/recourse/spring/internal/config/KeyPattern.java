package dev.recourse.spring.internal.config;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * One key that a properties class declares.
 *
 * @param elements names in kebab case, and wildcards for the keys of maps and the indexes of lists
 */
record KeyPattern(List<String> elements) {
    private static final String NAME = "<name>";
    private static final String INDEX = "[0]";
    private static final String REST = "<key>";

    /** The keys of a class with {@link ConfigurationProperties}, which may be a record or have getters. */
    static Stream<KeyPattern> of(String prefix, Class<?> type) {
        return new KeyPattern(List.of(prefix.split("\\.", -1))).below(ResolvableType.forClass(type), Set.of());
    }

    /** The form in which Boot's relaxed binding compares names. */
    static String uniform(String name) {
        return name.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }

    private Stream<KeyPattern> below(ResolvableType type, Set<Class<?>> enclosing) {
        Class<?> raw = type.toClass();
        if (Map.class.isAssignableFrom(raw)) {
            ResolvableType value = type.asMap().getGeneric(1);
            return isValue(value.toClass()) ? Stream.of(and(REST)) : and(NAME).below(value, enclosing);
        }
        if (raw.isArray() || Collection.class.isAssignableFrom(raw)) {
            ResolvableType item = raw.isArray()
                    ? type.getComponentType()
                    : type.asCollection().getGeneric();
            return isValue(item.toClass())
                    ? Stream.of(this, and(INDEX))
                    : and(INDEX).below(item, enclosing);
        }
        if (isValue(raw)) {
            return Stream.of(this);
        }
        Set<Class<?>> inside = new HashSet<>(enclosing);
        if (!inside.add(raw)) {
            return Stream.of(and(REST));
        }
        return properties(raw).entrySet().stream()
                .flatMap(property -> and(DataObjectPropertyName.toDashedForm(property.getKey()))
                        .below(property.getValue(), inside));
    }

    private static boolean isValue(Class<?> type) {
        boolean container =
                type.isArray() || Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type);
        return !container
                && (type.isPrimitive()
                        || type.isEnum()
                        || type.getName().startsWith("java.")
                        || type.getName().startsWith("org.springframework."));
    }

    private static Map<String, ResolvableType> properties(Class<?> type) {
        Map<String, ResolvableType> properties = new LinkedHashMap<>();
        ReflectionUtils.doWithFields(
                type,
                field -> properties.put(name(field), ResolvableType.forField(field)),
                field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic());
        return properties;
    }

    private static String name(Field field) {
        Name name = field.getAnnotation(Name.class);
        return name == null ? field.getName() : name.value();
    }

    private KeyPattern and(String element) {
        return new KeyPattern(
                Stream.concat(elements.stream(), Stream.of(element)).toList());
    }

    boolean matches(ConfigurationPropertyName name) {
        int length = name.getNumberOfElements();
        boolean open = elements.get(elements.size() - 1).equals(REST);
        return (open ? length >= elements.size() : length == elements.size()) && shared(name) == elements.size();
    }

    /** How many leading elements of the name fit. */
    int shared(ConfigurationPropertyName name) {
        int count = 0;
        while (count < Math.min(elements.size(), name.getNumberOfElements()) && fits(name, count)) {
            count++;
        }
        return count;
    }

    private boolean fits(ConfigurationPropertyName name, int index) {
        String element = elements.get(index);
        return switch (element) {
            case NAME, REST -> true;
            case INDEX -> name.isNumericIndex(index);
            default -> uniform(element).equals(name.getElement(index, ConfigurationPropertyName.Form.UNIFORM));
        };
    }

    /** This key, with its wildcards filled in from a name as far as that fits. */
    String textLike(ConfigurationPropertyName name) {
        int shared = shared(name);
        StringBuilder text = new StringBuilder(WrittenKeys.text(name.chop(shared), 0));
        for (String element : elements.subList(shared, elements.size())) {
            text.append(element.equals(INDEX) || text.isEmpty() ? "" : ".").append(element);
        }
        return text.toString();
    }

    /** Whether the name ends in the same word as this key. */
    boolean endsLike(ConfigurationPropertyName name) {
        return uniform(elements.get(elements.size() - 1))
                .equals(name.getLastElement(ConfigurationPropertyName.Form.UNIFORM));
    }
}
