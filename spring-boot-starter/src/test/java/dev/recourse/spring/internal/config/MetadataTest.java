package dev.recourse.spring.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.DocumentContext;
import com.jayway.jsonpath.JsonPath;
import dev.recourse.aspects.internal.plan.Planner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MetadataTest {

    private static DocumentContext metadata() throws Exception {
        Path classes = Path.of(RecourseProperties.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return JsonPath.parse(Files.readString(classes.resolve("META-INF/spring-configuration-metadata.json")));
    }

    private static List<Object> read(String property, String field) throws Exception {
        return metadata().read("$.properties[?(@.name == '" + property + "')]." + field);
    }

    @Test
    void theCoreKeysAreListedWithTheirDefaultsAndTypes() throws Exception {
        assertThat(read("recourse.enabled", "defaultValue")).containsExactly(true);
        assertThat(read("recourse.mode", "defaultValue")).containsExactly("proxy");
        assertThat(read("recourse.warnings.unhandled", "defaultValue")).containsExactly("log");
        assertThat(read("recourse.policies", "type"))
                .containsExactly("java.util.Map<java.lang.String,java.util.List<"
                        + RecourseProperties.Rule.class.getName() + ">>");
        assertThat(read("recourse.methods", "type"))
                .containsExactly("java.util.Map<java.lang.String," + MethodProperties.class.getName() + ">");
    }

    @Test
    void everyKeyHasADescription() throws Exception {
        assertThat(metadata().<List<String>>read("$.properties[?(!@.description)].name"))
                .isEmpty();
    }

    @Test
    void theKeysThatAnIdeOffersForAMethodAreThoseOfThePlanner() {
        Stream<String> offered = KeyPattern.of("entry", MethodProperties.class)
                .map(key -> String.join(".", key.elements()))
                .filter(key -> !key.endsWith("]"));

        assertThat(offered)
                .containsExactlyInAnyOrderElementsOf(Planner.settings().stream()
                        .map(setting -> "entry." + setting.key())
                        .toList());
    }
}
