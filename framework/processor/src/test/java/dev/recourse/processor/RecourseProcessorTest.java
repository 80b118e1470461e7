package dev.recourse.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.processor.Compilation.Problem;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecourseProcessorTest {
    @TempDir
    Path directory;

    private List<String> compile(String members, String... options) throws IOException {
        Path source = Compilation.write(
                directory, "Service", "import dev.recourse.annotation.*; class Service { " + members + " }");
        return Compilation.of(directory, List.of(source), options).stream()
                .map(Problem::message)
                .toList();
    }

    @Test
    void methodsThatOnlyWeavingReachesAreMistakesOnlyInProxyMode() throws IOException {
        String members = "@OnError private static void run() {}";
        assertThat(compile(members)).isEmpty();
        assertThat(compile(members, "-Arecourse.mode=proxy")).containsExactly("""
                @OnError on Service.run(): a proxy cannot advise a private static method.
                Remove the modifier, or weave the class and set recourse.mode=aspectj.""");
    }

    @Test
    void aMistakeIsOnItsAnnotationOrIfThatIsOnTheClassOnTheMethod() throws IOException {
        Path source = Compilation.write(directory, "Service", """
          import dev.recourse.annotation.*;
          @Deferrable class Service {
              @MuffleWarnings
              @Finally("gone")
              void own() {}
              public int covered() { return 0; }
          }
          """);

        assertThat(Compilation.of(directory, List.of(source)))
                .extracting(Problem::line)
                .containsExactlyInAnyOrder(4L, 6L);
    }

    @Test
    void withoutParameterNamesStartUpSaysHowToGetThem() throws Exception {
        Path source = Compilation.write(
                directory,
                "Service",
                "class Service { @dev.recourse.annotation.LogConditions(context = \"{id}\") void run(int id) {} }");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
            assertThat(new Planner(PlanningContext.PLAIN).mistakes(loader.loadClass("Service")))
                    .extracting(Mistake::message)
                    .containsExactly("""
            @LogConditions on Service.run(int): context names {id}, which is not a parameter.
            It can name {0}. Compile with -parameters to use names. Write {{ for a brace.""");
        }
    }

    @Test
    void anUnknownModeIsRefused() throws IOException {
        assertThat(compile("", "-Arecourse.mode=woven"))
                .containsExactly("-Arecourse.mode=woven: there is no such mode.\nWrite proxy or aspectj.");
    }

    @Test
    void placeholdersBeansAndPoliciesAreLeftToStartUp() throws IOException {
        assertThat(compile("""
                @OnError(orElse = "${count}") @RetryOnError(delay = "${delay}") @UsePolicy("lenient") @Finally("files::close")
                int run() { return 0; }
                """)).isEmpty();
    }

    @Test
    void aMissingTypeIsLeftToTheCompiler() throws IOException {
        assertThat(compile("@OnError(on = Missing.class) int run() { return 0; }"))
                .singleElement()
                .asString()
                .startsWith("cannot find symbol");
    }

    @Test
    void aMistakeInheritedFromAClassFileIsReportedOnTheSubclass() throws IOException {
        Path base = Compilation.write(
                directory, "Base", "abstract class Base { @dev.recourse.annotation.Finally(\"close\") void run() {} }");
        assertThat(Compilation.of(directory, List.of(base))).isEmpty();
        Files.delete(base);
        Path heir = Compilation.write(directory, "Heir", "\nclass Heir extends Base {}");
        String classPath = directory + java.io.File.pathSeparator + System.getProperty("java.class.path");
        assertThat(Compilation.of(directory, List.of(heir), "-cp", classPath))
                .containsExactly(new Problem(
                        "Heir.java",
                        2,
                        "@Finally(\"close\") on Base.run(): no method named close.\nA handler takes nothing."));
    }
}
