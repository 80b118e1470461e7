package dev.recourse.verification;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs written against a release keep working, so the public surface changes only on purpose, and only grows. */
class PublicSurfaceTest {
    @Test
    void thePublicSurfaceIsTheListedOne() throws IOException {
        List<String> surface = Libraries.CLASSES.stream()
                .filter(Libraries::isApi)
                .sorted(Comparator.comparing(JavaClass::getName))
                .flatMap(PublicSurfaceTest::describe)
                .toList();
        Path actual = Files.write(Path.of("target/public-api.txt"), surface);

        assertThat(actual)
                .as("To add to the surface, copy %s over public-api.txt. Never remove a line.", actual)
                .hasSameTextualContentAs(Path.of("public-api.txt"));
    }

    private static Stream<String> describe(JavaClass type) {
        Stream<String> members = type.getMembers().stream()
                .filter(Libraries::isVisible)
                .map(member -> "  " + describe(member))
                .sorted();
        return Stream.concat(Stream.of(type.getName()), members);
    }

    private static String describe(JavaMember member) {
        String name = member.getName() + (member.getModifiers().contains(JavaModifier.STATIC) ? " static" : "");
        if (member instanceof JavaCodeUnit code) {
            return code.getRawParameterTypes().stream()
                    .map(JavaClass::getSimpleName)
                    .collect(Collectors.joining(
                            ", ", name + " (", ") " + code.getRawReturnType().getSimpleName()));
        }
        return name;
    }
}
