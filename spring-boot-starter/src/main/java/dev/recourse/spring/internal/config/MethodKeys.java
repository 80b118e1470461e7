package dev.recourse.spring.internal.config;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.plan.Planner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.Environment;

/** Reads {@code recourse.methods} flat, because the planner, not a properties class, knows what its keys mean. */
final class MethodKeys {
    static final ConfigurationPropertyName ROOT = WrittenKeys.ROOT.append("methods");

    private static final int SELECTOR = 2;

    private MethodKeys() {}

    static Map<String, Map<String, String>> read(Environment environment, List<Mistake> mistakes) {
        Map<String, Map<String, String>> methods = new LinkedHashMap<>();
        for (List<ConfigurationProperty> source : WrittenKeys.bySource(environment)) {
            Map<List<String>, String> own = new LinkedHashMap<>();
            for (ConfigurationProperty property : source) {
                if (ROOT.isAncestorOf(property.getName())) {
                    add(property, environment, own, mistakes);
                }
            }
            // As everywhere in Boot, a list comes whole from the strongest source that has it.
            own.forEach((key, value) -> methods.computeIfAbsent(key.get(0), selector -> new LinkedHashMap<>())
                    .putIfAbsent(key.get(1), value));
        }
        return methods;
    }

    private static void add(
            ConfigurationProperty property,
            Environment environment,
            Map<List<String>, String> own,
            List<Mistake> mistakes) {
        ConfigurationPropertyName name = property.getName();
        int length = name.getNumberOfElements();
        if (!WrittenKeys.inBrackets(name, SELECTOR) || length == SELECTOR + 1) {
            mistakes.add(
                    new Mistake(
                            WrittenKeys.text(name, 0)
                                    + ": this is not a class or method in brackets, followed by a key.\n"
                                    + "Write it as in recourse.methods[com.acme.Importer#load].policy; in YAML, as \"[com.acme.Importer#load]\" with the keys below it."));
            return;
        }
        // YAML reads the key "on" as a boolean.
        String key = WrittenKeys.text(name.isNumericIndex(length - 1) ? name.chop(length - 1) : name, SELECTOR + 1)
                .replace("[true]", ".on");
        var setting = Planner.settings().stream()
                .filter(known -> KeyPattern.uniform(known.key()).equals(KeyPattern.uniform(key)))
                .findFirst();
        String value = property.getValue().toString();
        // The planner resolves the placeholders of text itself, and shows them unresolved so that no secret gets out.
        boolean isText = setting.map(known -> known.type() == String.class).orElse(true);
        own.merge(
                List.of(
                        name.getElement(SELECTOR, ConfigurationPropertyName.Form.ORIGINAL),
                        setting.map(known -> known.key()).orElse(key)),
                isText ? value : environment.resolvePlaceholders(value),
                (first, second) -> first + "," + second);
    }
}
