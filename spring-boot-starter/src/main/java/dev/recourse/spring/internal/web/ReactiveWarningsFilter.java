package dev.recourse.spring.internal.web;

import dev.recourse.aspects.internal.async.Publishers;
import dev.recourse.internal.async.ScopeSnapshot;
import dev.recourse.internal.integration.ForeignCode;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Returns the warnings of a WebFlux request, as far as they come before the response is committed. It has no order, so
 * it runs after the filters that may change threads.
 */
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
        ScopeSnapshot scopes = ForeignCode.watchingWarnings(warnings::hear);
        // A handler that takes the body is called by the thread that delivers it.
        var request = new ServerHttpRequestDecorator(exchange.getRequest()) {
            @Override
            public Flux<DataBuffer> getBody() {
                return Publishers.within(scopes, super.getBody());
            }
        };
        Mono<Void> rest =
                Mono.defer(() -> chain.filter(exchange.mutate().request(request).build()));
        return Publishers.within(scopes, rest.flux()).then();
    }
}
