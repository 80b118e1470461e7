package dev.recourse.demo;

import dev.recourse.demo.airports.Airport;
import dev.recourse.demo.airports.Airports;
import dev.recourse.demo.store.DataDir;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** One running server with small limits, shared by the tests. */
public final class Demo {

    private static final ConfigurableApplicationContext CONTEXT = start();

    private Demo() {}

    private static ConfigurableApplicationContext start() {
        try {
            DataDir dir = DataDir.open(Files.createTempDirectory(Path.of("target"), "data"));
            SpringApplication spring = new SpringApplication(DemoApplication.class);
            spring.addInitializers(
                    context -> ((GenericApplicationContext) context).registerBean(DataDir.class, () -> dir));
            return spring.run(
                    "--server.address=127.0.0.1",
                    "--server.port=0",
                    "--demo.largest-upload=1MB",
                    "--logging.level.org.openqa=error");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T bean(Class<T> type) {
        return CONTEXT.getBean(type);
    }

    public static int port() {
        return CONTEXT.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    public static String url() {
        return "http://127.0.0.1:" + port();
    }

    public static void emptyTheTable() {
        bean(JdbcTemplate.class).update("DELETE FROM airport");
        bean(JdbcTemplate.class).update("DELETE FROM recourse_parked_call");
    }

    public static List<Airport> stored() {
        List<Airport> all = new ArrayList<>();
        bean(Airports.class).forEach(all::add);
        return all;
    }
}
