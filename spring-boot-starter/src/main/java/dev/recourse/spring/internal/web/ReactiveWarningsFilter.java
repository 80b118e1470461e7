package dev.recourse.spring.internal.web;

import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Returns the warnings of a WebFlux request, as far as they come before the response is committed. */
final class ReactiveWarningsFilter implements WebFilter {
    private final WebProperties.Warnings settings;

    ReactiveWarningsFilter(WebProperties.Warnings settings) {
        this.settings = settings;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        RequestWarnings warnings = new RequestWarnings(settings);
        ServerHttpResponse response = exchange.getResponse();
        response.beforeCommit(
                () -> Mono.fromRunnable(() -> warnings.send(response.getHeaders()::add, response.getHeaders()::set)));
        return Mono.fromDirect(subscriber ->
                warnings.scope().watch(() -> chain.filter(exchange).subscribe(subscriber)));
    }
}
