package dev.recourse.demo.cli;

import dev.recourse.demo.airports.Airports;
import dev.recourse.demo.store.DataDir;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "Print the stored airports by ident, one JSON object a line.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ListCommand implements Callable<Integer> {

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
        PrintWriter out = spec.commandLine().getOut();
        try (ConfigurableApplicationContext context = application.start(WebApplicationType.NONE)) {
            context.getBean(Airports.class).forEach(airport -> JsonOutput.airport(out, airport));
        }
        return Cli.OK;
    }
}
