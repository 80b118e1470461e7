package dev.recourse.demo.cli;

import dev.recourse.demo.airports.Airports;
import dev.recourse.demo.csv.CsvFile;
import dev.recourse.demo.policy.Imports;
import dev.recourse.demo.policy.Person;
import dev.recourse.demo.policy.PolicyName;
import dev.recourse.demo.report.ErrorLog;
import dev.recourse.demo.report.Report;
import dev.recourse.demo.report.Summary;
import dev.recourse.demo.store.DataDir;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "compare", description = "Import a file under three policies, side by side, and keep nothing.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CompareCommand implements Callable<Integer> {

    private static final String SAMPLE = "made-up-airports.csv";

    /** Lenient comes last. The others store a file only if all three do, so each count is that policy's own. */
    private static final List<PolicyName> ORDER = List.of(PolicyName.STRICT, PolicyName.COLLECT, PolicyName.LENIENT);

    private record Result(Summary summary, long stored) {}

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The file (default: a small made-up sample).")
    @Nullable
    Path path;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Application application = new Application();
        application.dataDir = Files.createTempDirectory("recourse-demo");
        try {
            CsvFile file = ImportCommand.inspect(path == null ? sampleIn(application.dataDir) : path, null);
            try (ConfigurableApplicationContext context = application.start(WebApplicationType.NONE)) {
                compare(context, file, spec.commandLine().getOut());
            }
        } finally {
            FileSystemUtils.deleteRecursively(application.dataDir);
        }
        return Cli.OK;
    }

    private void compare(ConfigurableApplicationContext context, CsvFile file, PrintWriter out) throws IOException {
        out.printf("Importing %s under three policies.%n%n", path == null ? "a sample of made-up airports" : path);
        Map<PolicyName, Result> results = new EnumMap<>(PolicyName.class);
        for (PolicyName policy : ORDER) {
            try (ErrorLog errors = new ErrorLog(context.getBean(DataDir.class).scratchFile("errors"))) {
                Report report = new Report(errors);
                report.end(context.getBean(Imports.class).run(file, policy, report, Person.NOBODY));
                results.put(
                        policy,
                        new Result(
                                report.summary(),
                                context.getBean(Airports.class).count()));
                if (policy == PolicyName.COLLECT && report.summary().errors() > 0) {
                    TextOutput.errors(out, errors);
                    out.println();
                }
            }
        }
        List<Result> columns = List.copyOf(results.values());
        line(out, "", List.copyOf(results.keySet()), policy -> policy);
        line(out, "rows read", columns, result -> result.summary().rows());
        line(out, "errors", columns, result -> result.summary().errors());
        line(out, "warnings", columns, result -> result.summary().warnings());
        line(out, "messages", columns, result -> result.summary().messages());
        line(out, "outcome", columns, result -> result.summary().status());
        line(out, "in the database", columns, Result::stored);
        out.printf("%nThe same parser ran each time. Only the policy in application.yml differs.%n");
    }

    private static <T> void line(PrintWriter out, String label, List<T> columns, Function<T, Object> cell) {
        out.printf("%-16s", label);
        columns.forEach(column -> out.printf(Locale.ROOT, "%10s", cell.apply(column)));
        out.println();
    }

    private static Path sampleIn(Path folder) throws IOException {
        Path copy = folder.resolve(SAMPLE);
        try (InputStream in = new ClassPathResource("static/" + SAMPLE).getInputStream()) {
            Files.copy(in, copy);
        }
        return copy;
    }
}
