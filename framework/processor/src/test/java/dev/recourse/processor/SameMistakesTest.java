package dev.recourse.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.processor.Compilation.Problem;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the classes with which the planner's own tests pin down each message of start-up. */
class SameMistakesTest {
    private static final String PACKAGE = "dev.recourse.aspects.mistakes";
    private static final Path TESTS = Path.of("../aspects/src/test/java");
    private static final Path FIXTURES = TESTS.resolve(PACKAGE.replace('.', '/'));

    @TempDir
    static Path classes;

    private static List<Problem> reported;

    @BeforeAll
    static void compile() throws IOException {
        List<Path> sources = new ArrayList<>();
        try (Stream<Path> files = Files.list(FIXTURES)) {
            files.filter(file -> !file.toString().endsWith("Test.java")).forEach(sources::add);
        }
        assertThat(Compilation.of(classes, sources, "-proc:none")).isEmpty();
        reported = Compilation.of(classes, sources, "-proc:only");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Attributes",
                "Lookups",
                "Parks",
                "Places",
                "Retries",
                "Returns",
                "Splits",
                "Translations",
                "Unreachable",
                "Correct"
            })
    void theCompilerReportsWhatStartUpDoesInTheSameWords(String fixture) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Planner planner = new Planner(PlanningContext.PLAIN);
            List<String> atStartUp = Stream.of(
                            loader.loadClass(PACKAGE + "." + fixture).getNestMembers())
                    .filter(type -> !Modifier.isAbstract(type.getModifiers()))
                    .flatMap(type -> planner.mistakes(type).stream())
                    .map(Mistake::message)
                    .distinct()
                    .toList();

            assertThat(reported)
                    .filteredOn(problem -> problem.file().equals(fixture + ".java"))
                    .extracting(Problem::message)
                    .containsExactlyInAnyOrderElementsOf(atStartUp);
        }
    }

    @Test
    void eachMistakeIsOnTheMethodThatExpectsIt() {
        assertThat(reported).isNotEmpty().allSatisfy(problem -> {
            List<String> lines = Files.readAllLines(FIXTURES.resolve(problem.file()));
            int expectation = IntStream.range(0, (int) problem.line())
                    .filter(i -> lines.get(i).contains("@Refused"))
                    .max()
                    .orElseThrow();

            assertThat(problem.message()).startsWith(lines.get(expectation + 1).strip());
        });
    }
}
