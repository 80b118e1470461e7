package dev.recourse.processor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** One run of the real compiler, which finds the processor as a service unless told {@code -proc:none}. */
final class Compilation {
    record Problem(String file, long line, String message) {}

    private Compilation() {}

    static List<Problem> of(Path output, List<Path> sources, String... options) throws IOException {
        var compiler = ToolProvider.getSystemJavaCompiler();
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        List<String> arguments = new ArrayList<>(List.of(
                "-d", output.toString(), "-parameters", "-processorpath", System.getProperty("java.class.path")));
        arguments.addAll(List.of(options));
        try (var files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            compiler.getTask(null, files, diagnostics, arguments, null, files.getJavaFileObjectsFromPaths(sources))
                    .call();
        }
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(Compilation::problem)
                .toList();
    }

    static Path write(Path directory, String name, String source) throws IOException {
        return Files.writeString(directory.resolve(name + ".java"), source);
    }

    private static Problem problem(Diagnostic<? extends JavaFileObject> diagnostic) {
        JavaFileObject source = diagnostic.getSource();
        // The compiler indents every line after the first.
        return new Problem(
                source == null ? "" : Path.of(source.toUri()).getFileName().toString(),
                diagnostic.getLineNumber(),
                diagnostic.getMessage(Locale.ROOT).replaceAll("\\R +", "\n"));
    }
}
