package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.ConditionContext;
import dev.recourse.Conditions;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

class MvcTest extends WebTest {
    @RestController
    static class Routes {
        @Bean
        RouterFunction<ServerResponse> functional() {
            return RouterFunctions.route()
                    .GET("/functional", request -> {
                        throw Orders.errors();
                    })
                    .build();
        }

        @GetMapping("/task")
        Callable<String> task() {
            Conditions.warn("before");
            return ConditionContext.capture().wrap(() -> {
                Conditions.warn("in the task");
                return "done";
            });
        }

        @GetMapping("/servlet/{how}")
        void servlet(@PathVariable String how, HttpServletResponse response) throws IOException {
            Conditions.warn("early");
            switch (how) {
                case "error" -> response.sendError(404);
                case "reason" -> response.sendError(404, "none");
                case "redirect" -> response.sendRedirect("/orders");
                case "writer" -> response.getWriter().close();
                default -> response.flushBuffer();
            }
            Conditions.warn("too late");
        }
    }

    @Override
    WebApplicationType stack() {
        return WebApplicationType.SERVLET;
    }

    @Override
    Class<?> routes() {
        return Routes.class;
    }

    @Test
    void warningsFollowAWrappedTask() throws Exception {
        assertThat(warnings(configured.get("/task"))).containsExactly("before", "in the task");
    }

    @ParameterizedTest
    @ValueSource(strings = {"error", "reason", "redirect", "writer", "flush"})
    void warningsAreSentBeforeTheResponseIsCommitted(String how) throws Exception {
        assertThat(warnings(configured.get("/servlet/" + how))).containsExactly("early");
    }
}
