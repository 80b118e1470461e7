package dev.recourse.spring.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The keys that someone has written under {@code recourse}. */
final class WrittenKeys {
    static final ConfigurationPropertyName ROOT = ConfigurationPropertyName.of("recourse");

    private WrittenKeys() {}

    /**
     * The properties of each source, the strongest source first. Environment variables are left out: other software
     * sets ones such as {@code RECOURSE_SERVICE_HOST}, and their names cannot spell a class.
     */
    static List<List<ConfigurationProperty>> bySource(Environment environment) {
        List<List<ConfigurationProperty>> result = new ArrayList<>();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource names
                    && !(source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource)) {
                result.add(names.stream()
                        .filter(ROOT::isAncestorOf)
                        .map(source::getConfigurationProperty)
                        .filter(Objects::nonNull)
                        .toList());
            }
        }
        return result;
    }

    /** The elements of a name as they were written, from this index on, with those in brackets still in brackets. */
    static String text(ConfigurationPropertyName name, int from) {
        StringBuilder text = new StringBuilder();
        for (int i = from; i < name.getNumberOfElements(); i++) {
            String element = name.getElement(i, ConfigurationPropertyName.Form.ORIGINAL);
            text.append(inBrackets(name, i) ? "[" + element + "]" : (i == from ? "" : ".") + element);
        }
        return text.toString();
    }

    static boolean inBrackets(ConfigurationPropertyName name, int index) {
        return name.chop(index + 1).isLastElementIndexed();
    }

    /** YAML gives a key with nothing under it as an empty text. */
    static boolean isEmpty(ConfigurationProperty property) {
        return property.getValue().toString().isEmpty();
    }
}
