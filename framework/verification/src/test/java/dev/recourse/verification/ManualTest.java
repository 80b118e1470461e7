package dev.recourse.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The manual cannot rot. A fence after {@code <!-- example: path#name -->} shows the lines between the comments
 * {@code tag::name} and {@code end::name} of a file that the build compiles or runs; without a name, the whole file.
 */
class ManualTest {
    private static final Path ROOT = Path.of("../..");
    private static final Pattern FENCE =
            Pattern.compile("(?ms)^(?:<!-- example: (\\S+) -->\\n)?```(\\w*)\\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");
    private static final Pattern MARK = Pattern.compile("\\b(tag|end)::([\\w-]+)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyJavaAndYamlExampleComesFromTheBuild(Path page) throws IOException {
        Matcher fence = FENCE.matcher(Files.readString(page));
        while (fence.find()) {
            if (fence.group(1) == null) {
                assertThat(fence.group(2))
                        .as("language of an example without a source:%n%s", fence.group(3))
                        .isNotIn("java", "kotlin", "yaml", "yml");
            } else {
                assertThat(fence.group(3).strip()).as(fence.group(1)).isEqualTo(example(fence.group(1)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        Matcher link = LINK.matcher(
                FENCE.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`\\n]*`", ""));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("headings of %s", target).contains(link.group(2));
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(Files.readString(ROOT.resolve("README.md")))
                .contains(pages().stream()
                        .skip(1)
                        .map(page -> "(" + ROOT.relativize(page).toString().replace('\\', '/') + ")")
                        .toList());
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String example(String reference) throws IOException {
        String[] parts = reference.split("#", 2);
        List<String> shown = new ArrayList<>();
        boolean inside = parts.length == 1;
        for (String line : Files.readAllLines(ROOT.resolve(parts[0]))) {
            Matcher mark = MARK.matcher(line);
            if (!mark.find()) {
                if (inside) {
                    shown.add(line);
                }
            } else if (parts.length == 2 && mark.group(2).equals(parts[1])) {
                inside = mark.group(1).equals("tag");
            }
        }
        return String.join("\n", shown).stripTrailing().stripIndent().strip();
    }
}
