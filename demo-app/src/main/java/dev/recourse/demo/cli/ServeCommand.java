package dev.recourse.demo.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Serve a page on this machine that imports files and asks about bad rows.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ServeCommand implements Callable<Integer> {

    private static final String LOOPBACK = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "0 takes any free port (default: ${DEFAULT-VALUE}).")
    int port = 8080;

    @Mixin
    AnswerTimeout timeout;

    @Mixin
    Application application;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new ParameterException(spec.commandLine(), "--port must be between 0 and 65535.");
        }
        try (ConfigurableApplicationContext context = application.start(
                WebApplicationType.SERVLET,
                "--server.address=" + LOOPBACK,
                "--server.port=" + port,
                "--demo.answer-timeout=" + timeout.duration())) {
            String url = "http://" + LOOPBACK + ":" + context.getEnvironment().getProperty("local.server.port") + "/";
            spec.commandLine()
                    .getOut()
                    .printf("Open %s in a browser. Ctrl-C stops the server.%n", url)
                    .flush();
            // The server's own threads do the work, until the process is stopped.
            new CountDownLatch(1).await();
        }
        return Cli.OK;
    }
}
