package dev.recourse.demo.cli;

import dev.recourse.demo.inbox.Inbox;
import dev.recourse.demo.store.DataDir;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "parked", description = "Print the parked rows that wait, oldest first, one JSON object a line.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ParkedCommand implements Callable<Integer> {
    @Mixin
    Application application;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (!DataDir.hasDatabase(application.dataDir)) {
            spec.commandLine().getErr().println("Nothing has been imported into " + application.dataDir + " yet.");
            return Cli.OK;
        }
        try (ConfigurableApplicationContext context = application.start(WebApplicationType.NONE)) {
            context.getBean(Inbox.class)
                    .waiting()
                    .forEach(row -> JsonOutput.parked(spec.commandLine().getOut(), row));
        }
        return Cli.OK;
    }
}
