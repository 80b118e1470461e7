package dev.recourse.demo.cli;

import dev.recourse.demo.inbox.Inbox;
import dev.recourse.demo.store.DataDir;
import dev.recourse.spring.ParkedCalls;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "replay", description = "Check a parked row again, and store it if it is good.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ReplayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ID", description = "The row's id, as the command parked prints it.")
    long id;

    @Option(names = "--set", paramLabel = "COLUMN=VALUE", description = "Correct a cell first. It can be repeated.")
    Map<String, String> corrections = new LinkedHashMap<>();

    @Mixin
    Application application;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Inbox.misuseIn(corrections).ifPresent(complaint -> {
            throw new CannotRunException(complaint, null);
        });
        if (!DataDir.hasDatabase(application.dataDir)) {
            throw unknown();
        }
        try (ConfigurableApplicationContext context = application.start(WebApplicationType.NONE)) {
            return replay(context.getBean(Inbox.class), spec.commandLine().getOut());
        }
    }

    private int replay(Inbox inbox, PrintWriter out) {
        long line = inbox.find(id).orElseThrow(this::unknown).row().line();
        ParkedCalls.Result result = inbox.replay(id, corrections, System.getProperty("user.name", "unknown"));
        if (result == ParkedCalls.Result.FAILED) {
            inbox.find(id).orElseThrow().problems().forEach(problem -> out.println("line " + line + ": " + problem));
        }
        out.println("Row " + id
                + switch (result) {
                    case REPLAYED -> " is stored.";
                    case FAILED -> " is still bad, and stays parked.";
                    case NOT_WAITING -> " no longer waits. It was replayed or discarded.";
                });
        return result == ParkedCalls.Result.REPLAYED ? Cli.OK : Cli.REFUSED;
    }

    private CannotRunException unknown() {
        return new CannotRunException("There is no parked row " + id + " in " + application.dataDir + ".", null);
    }
}
