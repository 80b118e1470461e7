package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.OnWarning;
import dev.recourse.spring.RecourseAutoConfiguration;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@WebMvcTest(controllers = WebSliceTest.Orders.class, properties = "recourse.methods[java.util.Timer].retry.attempts=2")
class WebSliceTest {
    @SpringBootConfiguration
    @Import(Orders.class)
    static class Application {}

    @RestController
    static class Orders {
        @GetMapping("/orders")
        @DeferErrors
        @OnWarning("auditor::note")
        public void check() {
            Conditions.defer("no quantity");
        }
    }

    @Autowired
    MockMvc mvc;

    @Test
    void annotationsAndTheProblemWorkWithNoImport() throws Exception {
        assertThat(mvc.perform(MockMvcRequestBuilders.get("/orders"))
                        .andReturn()
                        .getResponse()
                        .getStatus())
                .isEqualTo(422);
    }

    @Nested
    @ImportAutoConfiguration(RecourseAutoConfiguration.class)
    class WithTheImport {
        @Test
        void theyStillWork(@Autowired MockMvc own) throws Exception {
            assertThat(own.perform(MockMvcRequestBuilders.get("/orders"))
                            .andReturn()
                            .getResponse()
                            .getStatus())
                    .isEqualTo(422);
        }
    }
}
