package dev.recourse.demo.cli;

import dev.recourse.demo.csv.CsvFile;
import dev.recourse.demo.csv.UnreadableFileException;
import dev.recourse.demo.policy.Imports;
import dev.recourse.demo.policy.Person;
import dev.recourse.demo.policy.PolicyName;
import dev.recourse.demo.report.ErrorLog;
import dev.recourse.demo.report.Report;
import dev.recourse.demo.report.Summary;
import dev.recourse.demo.store.DataDir;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import", description = "Import an OurAirports CSV file.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ImportCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "The file to import.")
    Path path;

    @Option(
            names = "--policy",
            paramLabel = "NAME",
            description = {
                "lenient: skip bad rows, store the rest (default).",
                "collect: report every error, store nothing if any.",
                "strict: stop at the first error, store nothing.",
                "ask: pause at each error and ask on the terminal.",
                "park: store the good rows, keep the bad for replay."
            })
    PolicyName policy = PolicyName.LENIENT;

    @Option(names = "--json", description = "Print the report as one JSON object.")
    boolean json;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The file's encoding (default: detect it).")
    @Nullable
    String encoding;

    @Mixin
    AnswerTimeout timeout;

    @Mixin
    Application application;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        try {
            return importFile(out);
        } catch (IOException | RuntimeException e) {
            if (json) {
                JsonOutput.failure(out, Cli.explain(e));
            }
            throw e;
        }
    }

    private int importFile(PrintWriter out) throws IOException {
        CsvFile file = inspect(path, encoding);
        if (policy == PolicyName.ASK && !Terminal.isPresent()) {
            throw new CannotRunException("--policy=ask needs a terminal. Choose another policy, or use serve.", null);
        }
        try (ConfigurableApplicationContext context = application.start(WebApplicationType.NONE);
                ErrorLog errors = new ErrorLog(context.getBean(DataDir.class).scratchFile("errors"))) {
            Report report = new Report(errors);
            try (ProgressBar bar = new ProgressBar(file, spec.commandLine().getErr())) {
                Imports imports = context.getBean(Imports.class);
                Person person = new PersonAtTerminal(bar, timeout.duration());
                report.end(bar.listeners().call(() -> imports.run(file, policy, report, person)));
            }
            Summary summary = report.summary();
            if (json) {
                JsonOutput.report(out, policy, summary, errors);
            } else {
                TextOutput.report(out, policy, summary, errors);
            }
            return summary.status() == Summary.Status.STORED ? Cli.OK : Cli.REFUSED;
        }
    }

    static CsvFile inspect(Path path, @Nullable String encoding) {
        try {
            return CsvFile.inspect(path, encoding);
        } catch (UnreadableFileException e) {
            throw new CannotRunException("Cannot import " + path + ": " + e.getMessage(), e);
        }
    }
}
