package dev.recourse.spring.operations;

import static dev.recourse.spring.ParkedCall.State.PARKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import com.zaxxer.hikari.HikariDataSource;
import dev.recourse.annotation.Parkable;
import dev.recourse.annotation.Sensitive;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.spring.ArgumentEncryptor;
import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.ParkedCalls;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Async;

/** The set-up, the limits and the endpoint, on H2. The transaction suite has the other servers. */
@ExtendWith(OutputCaptureExtension.class)
class ParkingTest {
    private static final String[] POLICY = {"recourse.policies.p[0].when=error", "recourse.policies.p[0].then=park"};

    static class Store {
        /** Without auto-commit, as Hibernate's users often have it. */
        @Bean
        HikariDataSource dataSource() {
            HikariDataSource pool = new HikariDataSource();
            pool.setJdbcUrl("jdbc:h2:mem:" + UUID.randomUUID());
            pool.setAutoCommit(false);
            return pool;
        }
    }

    static class Cells implements Consumer<String> {
        @Override
        @Parkable("cell")
        @UsePolicy("p")
        public void accept(String cell) {
            if (!cell.matches("\\d+")) {
                throw new IllegalArgumentException("no number");
            }
        }
    }

    record Card(String holder, @Sensitive String number) {}

    static class Payments {
        static final List<String> SEEN = new CopyOnWriteArrayList<>();

        @Parkable("pay")
        @UsePolicy("p")
        public void pay(int cents, Card card, @Sensitive String pin) {
            SEEN.add(cents + " " + card.number() + " " + pin);
            if (cents < 0) {
                throw new IllegalArgumentException("refused " + card.number() + " with " + pin);
            }
        }
    }

    static class Encoding implements ArgumentEncryptor {
        @Override
        public String encrypt(String json) {
            return Base64.getEncoder().encodeToString(json.getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public String decrypt(String encrypted) {
            return new String(Base64.getDecoder().decode(encrypted), StandardCharsets.UTF_8);
        }
    }

    static class Mistaken {
        @Parkable("cell")
        public void twin(String cell) {}

        @Parkable("executor")
        public void unreadable(Executor executor) {}

        @Async
        @Parkable("later")
        public void later(String cell) {}
    }

    static class Loose {
        @Parkable("loose")
        @UsePolicy("p")
        public void take(Object value) {
            throw new IllegalArgumentException("bad");
        }
    }

    private static ApplicationContextRunner with(Class<?>... beans) {
        return Apps.small(beans).withUserConfiguration(Store.class).withPropertyValues(POLICY);
    }

    @SuppressWarnings("unchecked")
    private static Consumer<String> cells(ApplicationContext context) {
        return context.getBean(Consumer.class);
    }

    @Test
    void anApplicationThatDoesNotParkHasNoBeanAndNoTable() {
        with().run(context -> {
            assertThat(context.getBeanDefinitionNames())
                    .noneMatch(name -> name.matches("recourse(Park|CallStore).*|.*internal.parking.*"));
            assertThat(new JdbcTemplate(context.getBean(DataSource.class)).queryForList("show tables"))
                    .isEmpty();
        });
    }

    @Test
    void startUpSaysWhatToAdd() {
        Apps.small(Cells.class)
                .withPropertyValues(POLICY)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasStackTraceContaining("spring-jdbc, and one DataSource bean"));
        with(Cells.class)
                .withPropertyValues("recourse.parking.initialize-schema=never")
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasStackTraceContaining("Add the script classpath:dev/recourse/spring/parking/schema-h2.sql"));
        with(Payments.class)
                .run(context ->
                        assertThat(context).getFailure().hasStackTraceContaining("Declare an ArgumentEncryptor bean"));
        with(Cells.class, Mistaken.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContainingAll(
                                "has that name too", "Executor cannot be read back", "the thread of @Async"));
    }

    @Test
    void aValueThatWouldComeBackChangedIsNotParked(CapturedOutput log) {
        with(Loose.class).run(context -> {
            assertThat(catchThrowable(() -> context.getBean(Loose.class).take(Instant.EPOCH))
                            .getSuppressed())
                    .singleElement()
                    .asString()
                    .contains("Argument 1 of Loose.take(Object) cannot be stored");
            assertThat(context.getBean(ParkedCalls.class).count(null, PARKED)).isZero();
        });
        assertThat(log).contains("parked-type:Loose.take");
    }

    @Test
    void secretsAreEncryptedMaskedAndKeptThroughAnEdit() {
        with(Payments.class, Encoding.class).run(context -> {
            context.getBean(Payments.class).pay(-1, new Card("A", "4111111111111111"), "s3cr3t");
            ParkedCalls calls = context.getBean(ParkedCalls.class);
            ParkedCall call = calls.list("pay", PARKED, 0, 1).get(0);
            assertThat(call.arguments()).isEqualTo("[-1,\"****\",\"****\"]");
            assertThat(calls.replay(call.id())).isEqualTo(ParkedCalls.Result.FAILED);

            calls.edit(call, "[5,\"****\",\"n3wp1n\"]", "tester");
            assertThat(calls.replay(call.id())).isEqualTo(ParkedCalls.Result.REPLAYED);

            assertThat(Payments.SEEN).endsWith("5 4111111111111111 n3wp1n");
            assertThat(new JdbcTemplate(context.getBean(DataSource.class))
                            .queryForList("select * from recourse_parked_call")
                            .toString())
                    .contains("refused")
                    .doesNotContain("4111111111111111", "s3cr3t", "n3wp1n");
        });
    }

    @Test
    void pastALimitTheErrorLeavesAndTheGaugesCountTheRest() {
        with(Cells.class, SimpleMeterRegistry.class)
                .withPropertyValues(
                        "recourse.parking.max-calls=2",
                        "recourse.parking.max-size=20B",
                        "spring.aop.proxy-target-class=false")
                .run(context -> {
                    Consumer<String> cells = cells(context);
                    assertThat(catchThrowable(() -> cells.accept("x".repeat(20)))
                                    .getSuppressed())
                            .singleElement()
                            .asString()
                            .contains("take 24 bytes");
                    cells.accept("a");
                    cells.accept("b");
                    assertThat(catchThrowable(() -> cells.accept("c")).getSuppressed())
                            .singleElement()
                            .asString()
                            .contains("max-calls");

                    MeterRegistry meters = context.getBean(MeterRegistry.class);
                    assertThat(meters.get("recourse.parked.calls")
                                    .tag("name", "cell")
                                    .gauge()
                                    .value())
                            .isEqualTo(2);
                    ParkedCalls calls = context.getBean(ParkedCalls.class);
                    assertThat(calls.replay(calls.edit(calls.get(1).orElseThrow(), "[\"1\"]", "tester")
                                    .id()))
                            .isEqualTo(ParkedCalls.Result.REPLAYED);
                    cells.accept("c");
                    assertThat(calls.list("cell", PARKED, 2, 10))
                            .extracting(ParkedCall::arguments)
                            .containsExactly("[\"c\"]");
                });
    }

    /** This row is format 1, which every later release must read. */
    @Test
    void aRowOfFormat1IsReadAndOneOfALaterFormatIsLeftAlone() {
        with(Cells.class, SimpleMeterRegistry.class).run(context -> {
            try (Connection connection = context.getBean(DataSource.class).getConnection();
                    Statement statement = connection.createStatement()) {
                for (int format : List.of(1, 99)) {
                    statement.execute("insert into recourse_parked_call values (" + format + ", " + format + """
                            , 'cell', 'PARKED', '["7"]', '', '[{"type":"E","message":"later"}]', '[{"type":"E","message":"first"}]', 1,
                            '[{"by":"tester","at":"2026-01-02T00:00:00Z","arguments":"[\\"x\\"]","encrypted":""}]', 1, '2026-01-01 00:00:00', '2026-01-02 00:00:00')""");
                }
                connection.commit();
            }
            ParkedCalls calls = context.getBean(ParkedCalls.class);
            ParkedCall call = calls.get(1).orElseThrow();

            assertThat(call.parkedAt()).isEqualTo("2026-01-01T00:00:00Z");
            assertThat(call.firstErrors()).containsExactly(new ParkedCall.Problem("E", "first"));
            assertThat(call.revisions())
                    .containsExactly(
                            new ParkedCall.Revision("tester", Instant.parse("2026-01-02T00:00:00Z"), "[\"x\"]"));
            assertThat(context.getBean(MeterRegistry.class)
                            .get("recourse.parked.oldest.age")
                            .timeGauge()
                            .value(TimeUnit.DAYS))
                    .isCloseTo(
                            (double) Duration.between(call.parkedAt(), Instant.now())
                                    .toDays(),
                            within(1.1));
            assertThat(calls.replay(1)).isEqualTo(ParkedCalls.Result.REPLAYED);
            assertThatThrownBy(() -> calls.replay(99)).hasMessageContaining("has format 99");
        });
    }

    static class Parks implements ApplicationRunner {
        @Autowired
        Cells cells;

        @Override
        public void run(ApplicationArguments arguments) {
            cells.accept("x");
        }
    }

    private static Server serve(String... properties) {
        return new Server(
                WebApplicationType.SERVLET,
                List.of(Store.class, Cells.class, Parks.class),
                Stream.concat(Stream.of(POLICY), Stream.of(properties)).toArray(String[]::new));
    }

    private static HttpResponse<String> post(Server server, String body) throws Exception {
        return server.send(server.request("/actuator/parkedcalls/1")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    @Test
    void theEndpointIsUnexposedThenReadOnlyThenWritable() throws Exception {
        with(Cells.class).run(context -> assertThat(context).doesNotHaveBean("recourseParkedCallsEndpoint"));
        String exposed = "management.endpoints.web.exposure.include=parkedcalls";
        try (Server server = serve(exposed)) {
            assertThat(server.get("/actuator/parkedcalls").body()).contains("\"name\":\"cell\"", "no number");
            assertThat(server.get("/actuator/parkedcalls?limit=0").statusCode()).isEqualTo(400);
            assertThat(server.get("/actuator/parkedcalls/2").statusCode()).isEqualTo(404);
            assertThat(post(server, "{\"action\":\"discard\"}").statusCode()).isEqualTo(405);
        }
        try (Server server = serve(exposed, "recourse.parking.endpoint-writable=true")) {
            assertThat(post(server, "{\"action\":\"edit\",\"arguments\":\"[1, 2]\"}")
                            .statusCode())
                    .isEqualTo(400);
            assertThat(post(server, "{\"action\":\"edit\",\"arguments\":\"[\\\"1\\\"]\"}")
                            .body())
                    .contains("\"by\":\"anonymous\"");
            assertThat(post(server, "{\"action\":\"replay\"}").body()).contains("\"result\":\"REPLAYED\"");
            assertThat(post(server, "{\"action\":\"discard\"}").body()).contains("\"result\":\"NOT_WAITING\"");
        }
    }
}
