package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.Warning;
import dev.recourse.servers.Database;
import dev.recourse.servers.Postgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Runs in the projects batch-5 and batch-6. */
class ImportJobTest {
    private final Database database = Postgres.newDatabase();
    private final JdbcTemplate jdbc = new JdbcTemplate(new DriverManagerDataSource(database.jdbcUrl()));
    private final String url = "--spring.datasource.url=" + database.jdbcUrl();

    @BeforeEach
    void createTable() {
        jdbc.execute("create table line (number int unique check (number % 100 <> 50))");
    }

    private void assertEachGoodRowIsStoredAndEachBadOneParkedOnce() {
        assertThat(jdbc.queryForList("select number from line order by 1", Integer.class))
                .isEqualTo(IntStream.rangeClosed(1, 4000)
                        .filter(row -> row != 7 && row % 100 != 50)
                        .boxed()
                        .toList());
        assertThat(jdbc.queryForList("select arguments from recourse_parked_call", String.class))
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 40)
                        .mapToObj(i -> "[[" + (100 * i + 50) + "]]")
                        .toList());
    }

    /** The job waits for a lock on row 2,575, in a chunk that has parked a row already, and is killed there. */
    @Test
    void aKilledJobIsRestartedWithoutLosingOrRepeatingARow() throws Exception {
        try (Connection holder = database.connect();
                Statement statement = holder.createStatement()) {
            holder.setAutoCommit(false);
            statement.execute("insert into line values (2575)");
            Process job = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            ImportJob.class.getName(),
                            url)
                    .redirectErrorStream(true)
                    .redirectOutput(Path.of("target", "killed.log").toFile())
                    .start();
            try {
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> !jdbc.queryForList(
                                        "select 1 from pg_stat_activity where wait_event_type = 'Lock' and query like 'insert into line%'")
                                .isEmpty());
            } finally {
                job.destroyForcibly().waitFor();
            }
            holder.rollback();
        }
        assertThat(jdbc.queryForObject("select count(*) from line", Integer.class))
                .isBetween(490, 3900);
        for (String table : List.of("batch_job_execution", "batch_step_execution")) {
            jdbc.update("update " + table + " set status = 'FAILED', end_time = now() where status like 'START%'");
        }

        ImportJob.main(new String[] {url});

        assertEachGoodRowIsStoredAndEachBadOneParkedOnce();
    }

    @Test
    void aRestartOutsideTheJobIsNotOnOfferInsideIt() {
        List<String> heard = new ArrayList<>();

        Handlers.on(Warning.class, warning -> {
                    heard.add(warning.message() + " " + Restarts.isAvailable("abort"));
                    return Resolution.restart("abort");
                })
                .run(() -> Restarts.offer("abort", none -> heard.add("aborted")).run(() -> {
                    ImportJob.main(new String[] {url, "--parallel=false"});
                    Conditions.warn("afterwards");
                }));

        assertThat(heard).containsExactly("seven is left out false", "afterwards true", "aborted");
        assertEachGoodRowIsStoredAndEachBadOneParkedOnce();
    }
}
