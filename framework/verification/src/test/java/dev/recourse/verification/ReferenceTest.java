package dev.recourse.verification;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.plan.Planner;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual's lists of annotations, properties and artifacts to what the jars have. */
class ReferenceTest {
    private static final Path ROOT = Path.of("../..");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([\\w.-]+)[^|]*\\| (.*?) ?\\|");

    /** The text under a heading of the second level. */
    private static String section(String page, String heading) throws IOException {
        String text = Files.readString(ROOT.resolve("docs/" + page));
        assertThat(text).contains("\n## " + heading + "\n");
        return text.split(Pattern.quote("\n## " + heading + "\n"), 2)[1].split("\n## ", 2)[0];
    }

    /** From the name in the first column of each row to its second column. */
    private static Map<String, String> rows(String text) {
        return ROW.matcher(text).results().collect(Collectors.toMap(row -> row.group(1), row -> row.group(2)));
    }

    static List<Class<?>> annotations() {
        return Libraries.CLASSES.stream()
                .filter(type -> type.getPackageName().equals("dev.recourse.annotation")
                        && type.isAnnotation()
                        && type.isTopLevelClass())
                .<Class<?>>map(JavaClass::reflect)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("annotations")
    void everyAnnotationHasAHeadingAnExampleAndItsAttributesWithTheirDefaults(Class<?> annotation) throws IOException {
        String text = section("annotations.md", "`@" + annotation.getSimpleName() + "`");

        assertThat(text).containsPattern("(?s)```java\n.*@" + annotation.getSimpleName() + "\\b.*\n```");
        assertThat(rows(text))
                .isEqualTo(Stream.of(annotation.getDeclaredMethods())
                        .collect(Collectors.toMap(Method::getName, ReferenceTest::defaultOf)));
    }

    private static String defaultOf(Method attribute) {
        Object value = attribute.getDefaultValue();
        if (value == null) {
            return "required";
        }
        if (value instanceof Object[] || value.toString().trim().isEmpty()) {
            return "none";
        }
        return "`" + value + "`";
    }

    @Test
    void thePageOfPropertiesHasEveryKeyWithItsDefault() throws IOException {
        String file = "spring-boot-starter/target/classes/META-INF/spring-configuration-metadata.json";
        List<Map<String, Object>> properties =
                JsonPath.read(Files.readString(ROOT.resolve(file)), "$.properties[?(@.name =~ /recourse.*/)]");
        String page = Files.readString(ROOT.resolve("docs/properties.md"));

        assertThat(rows(page.substring(0, page.indexOf("\n## Under a"))))
                .isNotEmpty()
                .isEqualTo(properties.stream()
                        .collect(Collectors.toMap(
                                property -> property.get("name"),
                                property -> property.containsKey("defaultValue")
                                        ? "`" + property.get("defaultValue") + "`"
                                        : "none")));
    }

    @Test
    void andEveryKeyUnderAMethod() throws IOException {
        List<String> listed = new ArrayList<>();
        rows(section("properties.md", "Under a method"))
                .forEach((group, keys) -> Stream.of(keys.split(", "))
                        .forEach(key -> listed.add(key.startsWith("`") ? group + "." + key.replace("`", "") : group)));

        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(
                        Planner.settings().stream().map(Setting::key).toList());
    }

    @Test
    void theBomManagesTheListedArtifactsAndInheritsNothing() throws IOException {
        String bom = Files.readString(ROOT.resolve("framework/bom/target/.flattened-pom.xml"));

        assertThat(bom).doesNotContain("<parent>");
        assertThat(Pattern.compile("<artifactId>(.*)</artifactId>")
                        .matcher(bom)
                        .results()
                        .map(found -> found.group(1)))
                .containsExactlyInAnyOrderElementsOf(
                        rows(section("setup.md", "Artifacts")).keySet());
    }
}
