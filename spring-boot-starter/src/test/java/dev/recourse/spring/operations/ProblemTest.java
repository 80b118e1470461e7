package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skyscreamer.jsonassert.JSONAssert;
import org.skyscreamer.jsonassert.JSONCompareMode;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** The problem response on both web stacks, against real servers. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@ExtendWith(OutputCaptureExtension.class)
abstract class ProblemTest {
    Server standard;
    Server configured;

    @RestController
    static class Own {
        @GetMapping("/own")
        void own() {
            throw Orders.errors();
        }
    }

    @RestControllerAdvice(assignableTypes = Own.class)
    static class OwnAdvice {
        @ExceptionHandler
        ResponseEntity<String> answer(RuntimeException e) {
            return ResponseEntity.status(409).body("our own");
        }
    }

    abstract WebApplicationType stack();

    /** Beans that only this stack understands. */
    abstract Class<?> routes();

    @BeforeAll
    void start() {
        List<Class<?>> beans = List.of(Orders.class, Own.class, OwnAdvice.class, routes());
        standard = new Server(stack(), beans);
        configured = new Server(
                stack(), beans, "spring.config.import=classpath:operations/web.yml,classpath:operations/web-more.yml");
    }

    @AfterAll
    void stop() {
        standard.close();
        configured.close();
    }

    static List<String> details(HttpResponse<String> response) {
        return JsonPath.read(response.body(), "$.errors[*].detail");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/*", "application/json", "text/csv"})
    void deferredErrorsAreAProblem(String accepted) throws Exception {
        var response =
                standard.send(standard.request("/orders?quantities=0,5,-1").header("Accept", accepted));

        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        JSONAssert.assertEquals("""
                {"status": 422, "detail": "2 errors occurred.", "count": 2, "truncated": false,
                 "errors": [{"detail": "0 is not a quantity"}, {"detail": "-1 is not a quantity"}]}
                """, response.body(), JSONCompareMode.STRICT_ORDER);
    }

    @Test
    void statusAndLengthCanBeConfigured() throws Exception {
        var response = configured.get("/orders?quantities=0,-1,-2,-3,-4,-5");

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(details(response)).hasSize(5);
        JSONAssert.assertEquals("{status: 400, count: 6, truncated: true}", response.body(), false);
    }

    @Test
    void aBlockThatStoppedAtItsLimitIsMarked() throws Exception {
        JSONAssert.assertEquals(
                "{detail: '1 error occurred.', count: 1, truncated: true}",
                standard.get("/limit").body(),
                false);
    }

    @Test
    void theTextOfOtherTypesGoesToTheLogInstead(CapturedOutput log) throws Exception {
        var response = standard.get("/mixed");

        String hidden = "An internal error occurred.";
        assertThat(details(response)).containsExactly(hidden, hidden, hidden, "lines[0].name: must not be \"<b>\"\n");
        assertThat(JsonPath.<String>read(response.body(), "$.errors[3].property"))
                .isEqualTo("lines[0].name");
        assertThat(response.body()).doesNotContain("ORDERS_2", "Exception");
        assertThat(log).contains("A request failed with java.sql.SQLException: table ORDERS_2 is locked");
    }

    @Test
    void listedTypesAreShown() throws Exception {
        assertThat(details(configured.get("/mixed"))).startsWith("An internal error occurred.", "not a number", "late");
    }

    @Test
    void secretsAreMasked() throws Exception {
        assertThat(details(standard.get("/login?password=hunter2"))).containsExactly("refused: ***");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/wrapped/twice", "/later", "/functional"})
    void theProblemIsFoundHoweverItArrives(String path) throws Exception {
        var response = standard.get(path);

        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(details(response)).containsExactly("bad");
    }

    @Test
    void theApplicationsOwnChoiceWins() throws Exception {
        assertThat(standard.get("/own").body()).isEqualTo("our own");
        assertThat(standard.get("/wrapped/status").statusCode()).isEqualTo(409);
        assertThat(standard.get("/wrapped/annotated").statusCode()).isEqualTo(410);
    }

    @Test
    void anOrdinaryErrorStaysAServerError() throws Exception {
        assertThat(standard.get("/ordinary").statusCode()).isEqualTo(500);
    }
}
