package dev.recourse.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.recourse.Conditions;
import dev.recourse.servers.Database;
import dev.recourse.servers.Postgres;
import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.ParkedCalls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** The second JVM is not woven, so a run behind proxies is enough. */
@DisabledIfSystemProperty(named = "recourse.mode", matches = "aspectj")
class ReplayingJvmsTest {
    private static final int CALLS = 1000;

    static ConfigurableApplicationContext start(String url) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        return App.builder(App.Jdbc.class, Parkables.class)
                .sources(App.PARKING)
                .initializers((GenericApplicationContext beans) -> beans.registerBean(DataSource.class, () -> pool))
                .run();
    }

    /** Replays all calls once it is told to. As the victim, it stops in its hundredth, after the write. */
    static class Replayer {
        public static void main(String[] args) throws IOException {
            try (ConfigurableApplicationContext context = start(args[0])) {
                JdbcTemplate jdbc = new JdbcTemplate(context.getBean(DataSource.class));
                AtomicInteger count = new AtomicInteger();
                context.getBean(Parkables.class).will(lines -> {
                    jdbc.update("insert into work values (?, ?)", lines.get(0).code(), args[1]);
                    if (args[1].equals("victim") && count.incrementAndGet() == 100) {
                        System.out.println("in mid-replay");
                        new CompletableFuture<Void>().join();
                    }
                    // So that the survivor cannot do all before the victim has had its share.
                    if (args[1].equals("survivor")
                            && jdbc.queryForObject("select count(*) from work where jvm = 'victim'", Integer.class)
                                    < 99) {
                        jdbc.execute("select pg_sleep(0.02)");
                    }
                });
                System.out.println("ready");
                if (System.in.read() >= 0) {
                    context.getBean(ParkedCalls.class).replayAll("one", call -> true);
                }
            }
        }
    }

    private static Process replayer(Database database, String role) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Replayer.class.getName(),
                        database.jdbcUrl(),
                        role)
                .redirectErrorStream(true)
                .start();
    }

    private static void awaitLine(Process process, String wanted) {
        assertThat(process.inputReader().lines().anyMatch(wanted::equals))
                .as(wanted)
                .isTrue();
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void twoJvmsReplayAThousandCallsExactlyOnceAlthoughOneIsKilled() throws Exception {
        Database database = Postgres.newDatabase();
        database.execute("create table work (code int, jvm text)");
        try (ConfigurableApplicationContext context = start(database.jdbcUrl())) {
            Process victim = replayer(database, "victim");
            Process survivor = replayer(database, "survivor");
            try {
                Parkables methods = context.getBean(Parkables.class);
                methods.will(lines -> Conditions.stop("not yet"));
                IntStream.range(0, CALLS).forEach(code -> methods.one(new Parkables.Line(code, "")));
                for (Process process : List.of(victim, survivor)) {
                    awaitLine(process, "ready");
                }
                for (Process process : List.of(victim, survivor)) {
                    process.getOutputStream().write('\n');
                    process.getOutputStream().flush();
                }
                awaitLine(victim, "in mid-replay");
                victim.destroyForcibly();
                assertThat(survivor.waitFor()).isZero();
            } finally {
                victim.destroyForcibly();
                survivor.destroyForcibly();
            }

            JdbcTemplate jdbc = new JdbcTemplate(context.getBean(DataSource.class));
            assertThat(jdbc.queryForList("select code from work order by code", Integer.class))
                    .isEqualTo(IntStream.range(0, CALLS).boxed().toList());
            assertThat(jdbc.queryForObject("select count(*) from work where jvm = 'victim'", Integer.class))
                    .isEqualTo(99);
            assertThat(context.getBean(ParkedCalls.class).count(null, ParkedCall.State.REPLAYED))
                    .isEqualTo(CALLS);
        }
    }
}
