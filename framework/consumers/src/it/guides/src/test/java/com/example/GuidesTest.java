package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.servers.Postgres;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.kafka.test.EmbeddedKafkaKraftBroker;

/** Runs each guide's program with its yml, on PostgreSQL and a broker, and holds it to the output that the manual shows. */
@ExtendWith(OutputCaptureExtension.class)
class GuidesTest {
    private static final String URL = Postgres.newDatabase().jdbcUrl();

    // A reader adds JPA only for its own guide.
    private static final String WITHOUT_JPA = "spring.autoconfigure.exclude="
            + "org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration,"
            + "org.springframework.boot.data.jpa.autoconfigure.DataJpaRepositoriesAutoConfiguration";

    private static void assertOutput(String guide, CapturedOutput output, String... properties) throws Exception {
        String[] arguments = Stream.concat(
                        Stream.of("spring.datasource.url=" + URL, "spring.config.name=application," + guide),
                        Stream.of(properties))
                .map(property -> "--" + property)
                .toArray(String[]::new);
        int before = output.getOut().length();

        Class.forName("com.example." + guide + ".Application")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);

        assertThat(output.getOut().substring(before))
                .isEqualToNormalizingNewlines(Files.readString(Path.of("src/test/resources", guide + ".txt")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"imports", "validation", "retry", "warnings", "parking"})
    void printsWhatTheManualShows(String guide, CapturedOutput output) throws Exception {
        assertOutput(guide, output, WITHOUT_JPA);
    }

    @Test
    void soDoesTheImportWithJpa(CapturedOutput output) throws Exception {
        assertOutput("jpa", output);
    }

    @Test
    @Timeout(120)
    void soDoesTheListener(CapturedOutput output) throws Exception {
        var broker = new EmbeddedKafkaKraftBroker(1, 1);
        broker.brokerProperties(Map.of("group.initial.rebalance.delay.ms", "0", "offsets.topic.num.partitions", "1"));
        broker.afterPropertiesSet();
        try {
            // The broker runs in this JVM, and its log is no part of the guide's output.
            assertOutput(
                    "kafka",
                    output,
                    WITHOUT_JPA,
                    "spring.kafka.bootstrap-servers=" + broker.getBrokersAsString(),
                    "logging.level.kafka=off",
                    "logging.level.state.change=off");
        } finally {
            broker.destroy();
        }
    }
}
