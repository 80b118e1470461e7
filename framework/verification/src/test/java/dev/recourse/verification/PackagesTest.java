package dev.recourse.verification;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static dev.recourse.verification.Libraries.CLASSES;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the internal packages to the diagram in the manual. */
class PackagesTest {
    private static final Pattern PACKAGE = Pattern.compile("dev\\.recourse\\.(aspects\\.)?internal\\.(\\w+)");
    private static final Pattern LINE = Pattern.compile("(?m)^  (\\w+) +(?:──► ([\\w, ]+?))? {2,}\\S.*$");

    /** For each package of one half of the diagram, those that its arrow names. */
    private static Map<String, List<String>> diagram(String heading) throws IOException {
        String page = Files.readString(Path.of("../../docs/architecture.md"));
        int start = page.indexOf("\n" + heading + "\n");
        return LINE.matcher(page.substring(start, Math.min(page.indexOf("\n```", start), page.indexOf("\n\n", start))))
                .results()
                .collect(Collectors.toMap(
                        line -> line.group(1),
                        line -> line.group(2) == null
                                ? List.of()
                                : List.of(line.group(2).split(", ", -1))));
    }

    private static Stream<String> reachable(Map<String, List<String>> arrows, String from) {
        return Stream.concat(Stream.of(from), arrows.get(from).stream().flatMap(next -> reachable(arrows, next)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev.recourse.internal", "dev.recourse.aspects.internal"})
    void eachPackageUsesOnlyWhatItsArrowsLeadTo(String root) throws IOException {
        Map<String, List<String>> arrows = diagram(root);

        assertThat(CLASSES.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(root))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        arrows.keySet().stream().map(name -> root + "." + name).toList());
        for (String name : arrows.keySet()) {
            List<String> allowed = reachable(arrows, name).toList();
            String[] forbidden = arrows.keySet().stream()
                    .filter(other -> !allowed.contains(other))
                    .map(other -> root + "." + other)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(root + "." + name)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(forbidden)
                    .check(CLASSES);
        }
    }

    @Test
    void noInternalPackagesFormACycle() {
        Stream.of("dev.recourse", "dev.recourse.aspects", "dev.recourse.spring")
                .forEach(root -> slices().matching(root + ".internal.(*)")
                        .should()
                        .beFreeOfCycles()
                        .check(CLASSES));
    }

    @Test
    void noInternalPackageHasMoreThan30Classes() {
        assertThat(CLASSES.stream()
                        .filter(type -> Libraries.isInternal(type)
                                && type.isTopLevelClass()
                                && !type.getSimpleName().equals("package-info"))
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(30));
    }

    @Test
    void theStarterImportsAtMost20InternalTypesAndItsNewerIntegrationsNone() throws IOException {
        assertThat(internalImports("")).hasSizeBetween(1, 20);
        for (String integration : List.of("metrics", "kafka", "batch")) {
            assertThat(internalImports("internal/" + integration)).isEmpty();
        }
    }

    private static Set<String> internalImports(String folder) throws IOException {
        Set<String> imports = new TreeSet<>();
        try (Stream<Path> files =
                Files.walk(Path.of("../../spring-boot-starter/src/main/java/dev/recourse/spring", folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.startsWith("import ")
                                && PACKAGE.matcher(line).find())
                        .forEach(imports::add);
            }
        }
        return imports;
    }
}
