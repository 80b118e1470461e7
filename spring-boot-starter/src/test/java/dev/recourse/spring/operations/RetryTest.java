package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.recourse.Block;
import dev.recourse.RetryBudget;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.retry.WaitSkipper;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.slf4j.LoggerFactory;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Mono;

@ExtendWith(OutputCaptureExtension.class)
class RetryTest {
    static class Client {
        @RetryOnError(delay = "7ms", retryAfter = true)
        public String get(Supplier<String> request) {
            return request.get();
        }

        @RetryOnError(delay = "7ms", retryAfter = true, maxDelay = "2h")
        public Mono<String> getPatiently(Mono<String> request) {
            return request;
        }
    }

    static class Prices {
        int calls;

        @RetryOnError(budget = "prices")
        public int quote() {
            throw new IllegalStateException("call " + ++calls);
        }
    }

    static class Jobs {
        int calls;

        @Transactional
        public int poll() {
            return ++calls;
        }

        boolean isEarly(int call) {
            return call < 2;
        }
    }

    private final List<Duration> waits = new CopyOnWriteArrayList<>();
    private final Deque<String> headers = new ConcurrentLinkedDeque<>();
    private HttpServer server;
    private String url;

    /** Answers 503 with each of the headers in turn, and then succeeds. */
    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String header = headers.poll();
            if (header != null) {
                exchange.getResponseHeaders().add("retry-after", header);
            }
            exchange.sendResponseHeaders(header == null ? 200 : 503, 2);
            exchange.getResponseBody().write(new byte[] {'o', 'k'});
            exchange.close();
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private String withoutWaiting(Block<String, RuntimeException> block) {
        return BlockRun.within(new WaitSkipper(waits::add), block);
    }

    @Test
    void retryAfterIsHonouredForTheBlockingClientsAndAMalformedOneMeansTheBackoff() {
        Apps.small(Client.class).run(context -> {
            Client client = context.getBean(Client.class);
            for (Supplier<String> request : List.<Supplier<String>>of(
                    () -> RestClient.create().get().uri(url).retrieve().body(String.class),
                    () -> new RestTemplate().getForObject(url, String.class))) {
                waits.clear();
                headers.addAll(List.of("60", "soon"));
                assertThat(withoutWaiting(() -> client.get(request))).isEqualTo("ok");
                assertThat(waits).containsExactly(Duration.ofSeconds(60), Duration.ofMillis(7));

                headers.add("61");
                assertThatThrownBy(() -> withoutWaiting(() -> client.get(request)))
                        .hasMessageStartingWith("503");
            }
        });
    }

    @Test
    void webClientWaitsUntilADateWithinMaxDelay() {
        headers.add(DateTimeFormatter.RFC_1123_DATE_TIME.format(
                ZonedDateTime.now(ZoneOffset.UTC).plusHours(1)));
        Mono<String> request = WebClient.create(url).get().retrieve().bodyToMono(String.class);

        Apps.small(Client.class)
                .run(context -> assertThat(withoutWaiting(() -> context.getBean(Client.class)
                                .getPatiently(request)
                                .block()))
                        .isEqualTo("ok"));

        assertThat(waits)
                .singleElement()
                .satisfies(wait -> assertThat(wait).isBetween(Duration.ofMinutes(50), Duration.ofHours(1)));
    }

    @Test
    void aConfiguredBudgetIsSharedAndMeasuredAndEachRetryIsLogged(CapturedOutput log) throws IOException {
        var yml = new YamlPropertySourceLoader()
                .load("retry", new ClassPathResource("operations/retry.yml"))
                .get(0);
        var logger = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("dev.recourse.retry");
        Apps.small(Prices.class, SimpleMeterRegistry.class)
                .withInitializer(
                        context -> context.getEnvironment().getPropertySources().addFirst(yml))
                .run(context -> {
                    logger.setLevel(ch.qos.logback.classic.Level.DEBUG);
                    assertThatThrownBy(context.getBean(Prices.class)::quote).hasMessage("call 3");
                    assertThatThrownBy(context.getBean(Prices.class)::quote).hasMessage("call 5");
                    logger.setLevel(null);

                    MeterRegistry meters = context.getBean(MeterRegistry.class);
                    assertThat(meters.get("recourse.retry.budget.calls")
                                    .functionCounter()
                                    .count())
                            .isEqualTo(2);
                    assertThat(meters.get("recourse.retry.budget.retries")
                                    .tag("outcome", "allowed")
                                    .functionCounter()
                                    .count())
                            .isEqualTo(3);
                    assertThat(meters.get("recourse.retry.budget.retries")
                                    .tag("outcome", "refused")
                                    .functionCounter()
                                    .count())
                            .isEqualTo(1);
                    assertThat(meters.get("recourse.retry.budget.remaining")
                                    .gauge()
                                    .value())
                            .isZero();
                    assertThat(RetryBudget.named("prices").calls()).isEqualTo(2);
                });

        assertThat(log)
                .contains(
                        "Prices.quote(): attempt 1 failed with java.lang.IllegalStateException; the next is in 0 ms",
                        "Prices.quote(): attempt 2 was the last, because the budget prices is spent");
    }

    @Test
    void mistakesAboutBudgetsAreNamed() {
        Apps.small(Prices.class)
                .withPropertyValues("recourse.retry-budgets.price.ratio=-1", "recourse.retry-budgets.price.windw=1s")
                .run(context -> assertThat(context)
                        .getFailure()
                        .message()
                        .contains("there is no retry budget named prices.\nDid you mean price?")
                        .contains("recourse.retry-budgets.price: ratio must be 0 or more")
                        .contains("Did you mean recourse.retry-budgets.price.window?"));
    }

    @Test
    void pollingCanBeConfiguredAndWarnsOfATransactionThatWrites(CapturedOutput log) {
        Apps.small(Jobs.class, Transactions.class)
                .withPropertyValues("recourse.methods[" + Jobs.class.getName() + "#poll].retry.when-result=isEarly")
                .run(context -> assertThat(context.getBean(Jobs.class).poll()).isEqualTo(2));

        assertThat(log).contains("retry-result-commits:Jobs.poll");
    }

    @EnableTransactionManagement
    static class Transactions {
        @Bean
        JdbcTransactionManager transactionManager() {
            return new JdbcTransactionManager(new DriverManagerDataSource("jdbc:h2:mem:"));
        }
    }
}
