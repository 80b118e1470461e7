package dev.recourse.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.servers.Database;
import dev.recourse.servers.Postgres;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

@Tag("forked")
class KilledConsumerTest {
    static final int RECORDS = 20_000;

    /** One in a hundred is bad. */
    static List<Integer> load() {
        return IntStream.range(100, 100 + RECORDS)
                .map(id -> id % 100 == 50 ? -id : id)
                .boxed()
                .toList();
    }

    static class Member {
        public static void main(String[] args) {
            App.start(
                    args[0],
                    args[1],
                    "killed",
                    List.of(Orders.class),
                    "spring.datasource.hikari.connection-timeout=5000",
                    "spring.kafka.consumer.properties.session.timeout.ms=3000",
                    "spring.kafka.consumer.heartbeat-interval=500ms");
        }
    }

    private static Process member(Database database, String name) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Member.class.getName(),
                        Broker.ADDRESS,
                        database.jdbcUrl() + "&ApplicationName=" + name)
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target", name + ".log").toFile())
                .start();
    }

    /** The member that waits for the lock on one row is in mid-batch, and is killed there. */
    @Test
    @Timeout(240)
    void aKilledMemberLosesNoRecordAndDeadLettersNoGoodOne() throws Exception {
        Database database = Postgres.newDatabase();
        JdbcTemplate jdbc = new JdbcTemplate(new DriverManagerDataSource(database.jdbcUrl()));
        App.createTable(database);
        Broker.create(4, "killed", "killed-dlt");
        Map<String, Process> members = Map.of("first", member(database, "first"), "second", member(database, "second"));
        try (Connection holder = database.connect();
                Statement statement = holder.createStatement()) {
            holder.setAutoCommit(false);
            statement.execute("insert into orders values (9001)");
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() -> Broker.membersAtWork("killed") == 2);
            Broker.send("killed", load());

            String waiting = Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(
                            () -> jdbc.queryForList(
                                    "select application_name from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()",
                                    String.class),
                            names -> !names.isEmpty())
                    .get(0);
            members.get(waiting).destroyForcibly().waitFor();
            holder.rollback();
            Broker.awaitCommitted("killed", RECORDS);
        } finally {
            members.values().forEach(Process::destroyForcibly);
        }

        assertThat(jdbc.queryForList("select id from orders order by id", Integer.class))
                .isEqualTo(load().stream().filter(id -> id > 0).toList());
        assertThat(Broker.read("killed-dlt").stream()
                        .map(record -> ByteBuffer.wrap(record.value()).getInt())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        load().stream().filter(id -> id < 0).toList());
    }
}
