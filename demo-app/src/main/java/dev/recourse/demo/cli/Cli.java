package dev.recourse.demo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.recourse.demo.csv.Text;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.springframework.core.NestedExceptionUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Spring starts only once the arguments are known to be good. */
@Command(
        name = "recourse-demo",
        description = "Imports airports from CSV. One parser signals what is wrong; a policy decides what happens.",
        subcommands = {
            ImportCommand.class,
            ListCommand.class,
            ParkedCommand.class,
            ReplayCommand.class,
            CompareCommand.class,
            ServeCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:stored",
            "1:refused, aborted or still bad; nothing is stored",
            "2:misuse, or the command could not run"
        })
public final class Cli {

    static final int OK = 0;
    static final int REFUSED = 1;
    static final int MISUSE = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Cli() {}

    /** Runs one command and exits. All output is UTF-8, whatever the locale. */
    public static void main(String[] args) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        System.exit(run(new PrintWriter(System.out, false, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int code = new CommandLine(new Cli())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, Cli::path)
                .setParameterExceptionHandler((e, given) -> misuse(e, given.length == 0))
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    command.getErr().println(explain(e));
                    return MISUSE;
                })
                .execute(args);
        out.flush();
        err.flush();
        return code;
    }

    /** Puts a failure into one line. */
    static String explain(Exception e) {
        String line = e instanceof CannotRunException
                ? String.valueOf(e.getMessage())
                : "The command failed: " + NestedExceptionUtils.getMostSpecificCause(e);
        return Text.printable(line.replaceAll("\\s*\\R\\s*", " "));
    }

    private static int misuse(ParameterException e, boolean bare) {
        CommandLine command = e.getCommandLine();
        if (bare) {
            command.usage(command.getErr());
        } else {
            command.getErr().println(Text.printable(String.valueOf(e.getMessage())));
            UnmatchedArgumentException.printSuggestions(e, command.getErr());
            command.getErr().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return MISUSE;
    }

    private static Path path(String name) {
        if (name.isBlank()) {
            throw new TypeConversionException("the name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(
                    "Java cannot use this name. If it has accents, run with a UTF-8 locale, such as LC_ALL=C.UTF-8");
        }
    }
}
