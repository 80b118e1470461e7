package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.annotation.DeferErrors;
import org.junit.jupiter.api.Test;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

class WebFluxTest extends WebTest {
    @RestController
    static class Routes {
        @GetMapping("/elsewhere")
        @DeferErrors
        public Mono<String> elsewhere() {
            return Mono.just("late").publishOn(Schedulers.parallel()).doOnNext(Conditions::warn);
        }

        @Bean
        RouterFunction<ServerResponse> functional() {
            return RouterFunctions.route()
                    .GET("/functional", request -> Mono.error(Orders.errors()))
                    .build();
        }
    }

    @Test
    void anAdvisedPublisherReturnsWarningsFromAnotherThread() throws Exception {
        assertThat(configured.get("/elsewhere").headers().allValues(WARNING)).containsExactly("late");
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
