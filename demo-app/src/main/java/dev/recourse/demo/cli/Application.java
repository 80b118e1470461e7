package dev.recourse.demo.cli;

import dev.recourse.demo.DemoApplication;
import dev.recourse.demo.store.DataDir;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.h2.mvstore.MVStoreException;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import picocli.CommandLine.Option;

/** The option that names the data folder, and the way to start Spring on it. */
final class Application {

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "The folder with the database (default: ${DEFAULT-VALUE}).")
    Path dataDir = Path.of("recourse-data");

    /** Starts the application. Closing it gives up the folder. */
    ConfigurableApplicationContext start(WebApplicationType type, String... properties) throws IOException {
        DataDir dir = lock();
        SpringApplication spring = new SpringApplication(DemoApplication.class);
        spring.setWebApplicationType(type);
        // Closing the beans under a running import would gain nothing: what is not committed is not stored.
        spring.setRegisterShutdownHook(type != WebApplicationType.NONE);
        spring.addInitializers(context -> ((GenericApplicationContext) context).registerBean(DataDir.class, () -> dir));
        try {
            return spring.run(properties);
        } catch (RuntimeException e) {
            dir.close();
            throw explained(e);
        }
    }

    private DataDir lock() {
        try {
            return DataDir.open(dataDir);
        } catch (IOException e) {
            throw unusable(String.valueOf(e.getMessage()), e);
        }
    }

    private RuntimeException explained(RuntimeException failure) {
        if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof BindException cause) {
            return new CannotRunException("Cannot listen: " + cause.getMessage() + ". Choose another --port.", failure);
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof FlywayValidateException) {
                return unusable("Its database was written by another version of this program.", failure);
            }
            if (cause instanceof MVStoreException) {
                return unusable("Its database is damaged, or open in another program.", failure);
            }
        }
        return failure;
    }

    private CannotRunException unusable(String reason, Exception cause) {
        return new CannotRunException("Cannot use the data folder " + dataDir + ": " + reason, cause);
    }
}
