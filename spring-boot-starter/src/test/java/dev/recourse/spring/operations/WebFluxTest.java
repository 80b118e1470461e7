package dev.recourse.spring.operations;

import org.springframework.boot.WebApplicationType;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Mono;

class WebFluxTest extends WebTest {
    @RestController
    static class Routes {
        @Bean
        RouterFunction<ServerResponse> functional() {
            return RouterFunctions.route()
                    .GET("/functional", request -> Mono.error(Orders.errors()))
                    .build();
        }
    }

    @Override
    WebApplicationType stack() {
        return WebApplicationType.REACTIVE;
    }

    @Override
    Class<?> routes() {
        return Routes.class;
    }
}
