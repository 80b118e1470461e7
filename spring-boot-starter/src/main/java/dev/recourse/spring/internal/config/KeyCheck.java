package dev.recourse.spring.internal.config;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.internal.util.NearMisses;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.NativeDetector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.Environment;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/**
 * Finds the keys under {@code recourse} that mean nothing. A key is known if a class with
 * {@link ConfigurationProperties} declares it: any such class of the starter, in use or not, or that of a bean.
 */
final class KeyCheck {
    private static final String STARTER = "dev.recourse.spring";

    private final ConfigurableListableBeanFactory beans;

    KeyCheck(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    List<Mistake> unknown(Environment environment) {
        List<ConfigurationProperty> written =
                WrittenKeys.bySource(environment).stream().flatMap(List::stream).toList();
        if (written.isEmpty()) {
            return List.of();
        }
        List<KeyPattern> core =
                KeyPattern.of("recourse", RecourseProperties.class).toList();
        List<ConfigurationProperty> others = written.stream()
                .filter(property -> !MethodKeys.ROOT.isAncestorOf(property.getName()) && !isKnown(property, core))
                .toList();
        // A native image has no class path to search.
        if (others.isEmpty() || NativeDetector.inNativeImage()) {
            return List.of();
        }
        List<KeyPattern> all = Stream.concat(ofStarter(), ofBeans()).distinct().toList();
        return others.stream()
                .filter(property -> !isKnown(property, all))
                .map(property -> mistake(property.getName(), all))
                .toList();
    }

    private static boolean isKnown(ConfigurationProperty property, List<KeyPattern> known) {
        ConfigurationPropertyName name = property.getName();
        return known.stream()
                .anyMatch(key -> key.matches(name)
                        || (WrittenKeys.isEmpty(property) && key.shared(name) == name.getNumberOfElements()));
    }

    private static Stream<KeyPattern> ofStarter() {
        ClassLoader loader = KeyCheck.class.getClassLoader();
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.setResourceLoader(new DefaultResourceLoader(loader));
        scanner.addIncludeFilter(new AnnotationTypeFilter(ConfigurationProperties.class, false));
        Stream<Class<?>> found = scanner.findCandidateComponents(STARTER).stream()
                .map(definition ->
                        ClassUtils.resolveClassName(Objects.requireNonNull(definition.getBeanClassName()), loader));
        return Stream.concat(Stream.of(RecourseProperties.class), found)
                .flatMap(type ->
                        keys(AnnotatedElementUtils.findMergedAnnotation(type, ConfigurationProperties.class), type));
    }

    private Stream<KeyPattern> ofBeans() {
        return Stream.of(beans.getBeanNamesForType(Object.class, true, false))
                .flatMap(name -> keys(
                        beans.findAnnotationOnBean(name, ConfigurationProperties.class, false),
                        beans.getType(name, false)));
    }

    private static Stream<KeyPattern> keys(@Nullable ConfigurationProperties annotation, @Nullable Class<?> type) {
        return annotation == null || type == null || !(annotation.prefix() + ".").startsWith("recourse.")
                ? Stream.empty()
                : KeyPattern.of(annotation.prefix(), ClassUtils.getUserClass(type));
    }

    private static Mistake mistake(ConfigurationPropertyName written, List<KeyPattern> known) {
        int length = written.getNumberOfElements();
        ConfigurationPropertyName name = written.isNumericIndex(length - 1) ? written.chop(length - 1) : written;
        int shared = known.stream().mapToInt(key -> key.shared(name)).max().orElse(1);
        List<KeyPattern> siblings =
                known.stream().filter(key -> key.shared(name) == shared).toList();
        String parent = WrittenKeys.text(name.chop(shared), 0);
        String text = WrittenKeys.text(name, 0);

        List<String> near = NearMisses.of(
                        text.substring(parent.length()),
                        siblings.stream()
                                .map(key -> key.textLike(name).substring(parent.length()))
                                .toList())
                .stream()
                .map(rest -> parent + rest)
                .toList();
        if (near.isEmpty()) {
            // The right word at the wrong depth.
            near = (siblings.stream().anyMatch(key -> key.endsLike(name)) ? siblings : known)
                    .stream()
                            .filter(key -> key.endsLike(name))
                            .map(key -> key.textLike(name))
                            .sorted()
                            .toList();
        }
        String next = siblings.stream()
                .filter(key -> key.elements().size() > shared)
                .map(key -> key.elements().get(shared))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        String advice = next.isEmpty()
                ? parent + " takes a value, not keys."
                : "The keys under " + parent + " are: " + next + ".";
        return new Mistake(text + ": there is no such key.\n" + NearMisses.question(near) + advice);
    }
}
