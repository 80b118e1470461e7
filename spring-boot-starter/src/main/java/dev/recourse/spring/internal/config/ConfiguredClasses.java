package dev.recourse.spring.internal.config;

import dev.recourse.aspects.internal.declaration.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** The classes that the properties name. */
public final class ConfiguredClasses {

    private ConfiguredClasses() {}

    /** The classes in the rules of policies, and in the selectors and values of {@code recourse.methods}. */
    public static List<Class<?>> all(Environment environment, @Nullable ClassLoader loader) {
        // Start-up reports what is wrong with the properties that it then has.
        List<Mistake> ignored = new ArrayList<>();
        List<String> names = new ArrayList<>(Binder.get(environment)
                .bind("recourse.errors.only-when-named", Bindable.listOf(String.class))
                .orElse(List.of()));
        PolicyCatalog.rules(environment, ignored)
                .values()
                .forEach(rules -> rules.forEach(rule -> names.add(Objects.toString(rule.when()))));
        MethodKeys.read(environment, ignored).forEach((selector, values) -> {
            names.add(selector.split("#", -1)[0]);
            values.values().forEach(value -> names.addAll(List.of(value.split(",", -1))));
        });
        return names.stream()
                .<Class<?>>flatMap(name -> Stream.ofNullable(find(name.strip(), loader)))
                .toList();
    }

    /** What the binder needs to read the rules of policies. */
    public static Class<?> ruleType() {
        return RecourseProperties.Rule.class;
    }

    /** The class of this name, where a nested one may be written with dots; null if there is none. */
    public static @Nullable Class<?> find(String name, @Nullable ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | LinkageError e) {
            int dot = name.lastIndexOf('.');
            return dot < 0 ? null : find(name.substring(0, dot) + "$" + name.substring(dot + 1), loader);
        }
    }
}
