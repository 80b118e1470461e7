package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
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

/** What holds on both web stacks, against a real server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@ExtendWith(OutputCaptureExtension.class)
abstract class WebTest {
    static final String WARNING = "Recourse-Warning";
    static final String COUNT = "Recourse-Warning-Count";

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

    static List<String> warnings(HttpResponse<String> response) {
        return response.headers().allValues(WARNING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/*", "application/json", "text/csv"})
    void deferredErrorsAreAProblem(String accepted) throws Exception {
        var response =
                standard.send(standard.request("/orders?quantities=0,5,-1").header("Accept", accepted));

        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        JSONAssert.assertEquals("""
                {"status": 422, "detail": "2 errors occurred.", "instance": "/orders", "count": 2, "truncated": false,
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

    @Test
    void warningsStayOnTheServerByDefault() throws Exception {
        assertThat(standard.get("/orders?quantities=200").headers().map()).doesNotContainKeys(WARNING, COUNT);
    }

    @Test
    void warningsAreReturnedAndStillLogged(CapturedOutput log) throws Exception {
        var response = configured.get("/orders?quantities=201,202");

        assertThat(response.body()).isEqualTo("accepted");
        assertThat(warnings(response)).containsExactly("Only 100 of 201 are in stock", "Only 100 of 202 are in stock");
        assertThat(response.headers().allValues(COUNT)).containsExactly("2");
        assertThat(log).containsOnlyOnce("Only 100 of 201 are in stock");
        assertThat(configured.get("/orders?quantities=1").headers().map()).doesNotContainKeys(WARNING, COUNT);
    }

    @Test
    void theProblemHasTheWarningsTooAndTheyAreMasked() throws Exception {
        var response = configured.get("/login?password=hunter2");

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(warnings(response)).containsExactly("weak: ***");
    }

    @Test
    void muffledWarningsMessagesAndLogCallsAreNotReturned() throws Exception {
        assertThat(configured.get("/warn?text=quiet").headers().map()).doesNotContainKeys(WARNING, COUNT);
    }

    @Test
    void aWarningStaysText() throws Exception {
        String text = "a\r\nSet-Cookie: x=1, <é> 100% + \uD83D\uDE00";
        var response = configured.get("/warn?text=" + URLEncoder.encode(text, StandardCharsets.UTF_8));

        assertThat(warnings(response))
                .containsExactly("a%0D%0ASet-Cookie: x=1%2C %3C%C3%A9%3E 100%25 %2B %F0%9F%98%80");
        assertThat(URLDecoder.decode(warnings(response).get(0), StandardCharsets.UTF_8))
                .isEqualTo(text);
    }

    @Test
    void warningsAreBoundedAndAllCounted() throws Exception {
        var response = configured.get("/warn?times=30&text=" + "%C3%A9".repeat(300));

        assertThat(warnings(response)).hasSize(10).containsOnly("%C3%A9".repeat(41) + "...");
        assertThat(response.headers().allValues(COUNT)).containsExactly("30");
    }

    @Test
    void theEndpointIsNotExposedByDefault() throws Exception {
        assertThat(standard.get("/actuator/health").statusCode()).isEqualTo(200);
        assertThat(standard.get("/actuator/recourse").statusCode()).isEqualTo(404);
    }

    @Test
    void theEndpointShowsWhereEachValueCameFrom() throws Exception {
        String body = configured.get("/actuator/recourse").body();

        List<Object> attributes = JsonPath.read(
                body,
                "$.methods[?(@.method == 'Orders.limit()')].plan[?(@.annotation == 'DeferErrors')].attributes[?(@.name == 'max')]");
        assertThat(attributes)
                .containsExactly(Map.of(
                        "name", "max",
                        "value", "7",
                        "source", "recourse.methods[" + Orders.class.getName() + "#limit].defer-errors.max"));
        assertThat(JsonPath.<List<String>>read(body, "$.methods[?(@.method == 'Orders.mixed()')].plan[*].annotation"))
                .containsExactly("DeferErrors", "WarningsAsErrors");
        assertThat(JsonPath.<List<String>>read(body, "$.methods[*].type")).contains(Orders.class.getName());
    }

    @Test
    void theEndpointShowsRecentConditionsMasked() throws Exception {
        configured.get("/login?password=hunter2");

        String body = configured.get("/actuator/recourse").body();

        assertThat(JsonPath.<List<String>>read(body, "$.recent[?(@.kind == 'warning')].message"))
                .endsWith("weak: ***");
        assertThat(body).doesNotContain("hunter2");
    }

    @Test
    void theEndpointIsReadOnly() throws Exception {
        var post = configured.request("/actuator/recourse").POST(HttpRequest.BodyPublishers.noBody());

        assertThat(configured.send(post).statusCode()).isEqualTo(405);
    }
}
