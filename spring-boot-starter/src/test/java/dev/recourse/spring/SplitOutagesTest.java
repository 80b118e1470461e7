package dev.recourse.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.recourse.Policy;
import dev.recourse.Split;
import io.github.resilience4j.circuitbreaker.CallNotPermittedException;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientResponseException;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.WebClientResponseException;

/** A bulk HTTP call, to a server that answers with the largest number that it is sent. */
class SplitOutagesTest {
    private final AtomicInteger calls = new AtomicInteger();
    private HttpServer server;
    private String url;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(
                    Integer.parseInt(exchange.getRequestURI().getQuery()), -1);
            exchange.close();
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort() + "/?";
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void rest(List<Integer> part) {
        RestClient.create().post().uri(url + Collections.max(part)).retrieve().toBodilessEntity();
    }

    private void reactive(List<Integer> part) {
        WebClient.create()
                .post()
                .uri(url + Collections.max(part))
                .retrieve()
                .toBodilessEntity()
                .block();
    }

    private long send(int status, Consumer<List<Integer>> client) {
        return Policy.define("p")
                .when("error", "skip")
                .call(() -> Split.intoChunksOf(10).run(List.of(200, status, 200), part -> {
                    calls.incrementAndGet();
                    client.accept(part);
                }));
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 409, 422})
    void aRefusedRequestIsSplit(int status) {
        assertThat(send(status, this::rest)).isEqualTo(2);
        assertThat(send(status, this::reactive)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 403, 408, 429, 500, 503})
    void theServersFaultOrOurLackOfRightsIsNot(int status) {
        assertThatThrownBy(() -> send(status, this::rest)).isInstanceOf(RestClientResponseException.class);
        assertThatThrownBy(() -> send(status, this::reactive)).isInstanceOf(WebClientResponseException.class);
        assertThat(calls).hasValue(2);
    }

    @Test
    void norIsAServerThatHangsUpAnOpenBreakerOrDeniedAccess() {
        server.removeContext("/");
        server.createContext("/", exchange -> exchange.close());
        CircuitBreaker breaker = CircuitBreaker.ofDefaults("open");
        breaker.transitionToOpenState();

        assertThatThrownBy(() -> send(200, this::rest)).isInstanceOf(ResourceAccessException.class);
        assertThatThrownBy(() -> send(200, breaker.decorateConsumer(this::rest)))
                .isInstanceOf(CallNotPermittedException.class);
        assertThatThrownBy(() -> send(200, part -> {
                    throw new AccessDeniedException("no");
                }))
                .isInstanceOf(AccessDeniedException.class);
        assertThat(calls).hasValue(3);
    }
}
