package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import dev.recourse.Conditions;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;

/** Warnings and Actuator on both web stacks, against the same servers as the problems. */
abstract class WebTest extends ProblemTest {
    static final String WARNING = "Recourse-Warning";
    static final String COUNT = "Recourse-Warning-Count";

    static List<String> warnings(HttpResponse<String> response) {
        return response.headers().allValues(WARNING);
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
    void aHandlerThatWaitsForALongBodyStillReturnsItsWarnings() throws Exception {
        var post = configured
                .request("/note")
                .header("Content-Type", "text/plain")
                .POST(HttpRequest.BodyPublishers.ofString("x".repeat(200_000)));

        assertThat(warnings(configured.send(post))).containsExactly("got 200000");
    }

    @Test
    void warningsFollowAnAdvisedMonoToOtherThreads() throws Exception {
        var response = configured.get("/hops");

        assertThat(details(response)).containsExactly("late error");
        assertThat(warnings(response)).containsExactly("at once", "on a timer");
    }

    @Test
    void requestsAtTheSameTimeKeepTheirOwnWarnings() {
        IntStream.range(200, 240).parallel().forEach(quantity -> {
            var response = Conditions.capture(() -> configured.get("/orders?quantities=" + quantity))
                    .value();
            assertThat(warnings(response)).containsExactly("Only 100 of " + quantity + " are in stock");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"ordinary", "failing"})
    void anUnhandledErrorIsCountedOnceBehindTheFilter(String method) throws Exception {
        String meter = "/actuator/metrics/recourse.conditions?tag=outcome:unhandled&tag=method:Orders." + method + "()";

        assertThat(configured.get("/" + method).statusCode()).isEqualTo(500);
        assertThat(JsonPath.<Double>read(configured.get(meter).body(), "$.measurements[0].value"))
                .isOne();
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
        String text = "a\r\nLocation: x=1, <é> 100% + \uD83D\uDE00";
        var response = configured.get("/warn?text=" + URLEncoder.encode(text, StandardCharsets.UTF_8));

        assertThat(warnings(response)).containsExactly("a%0D%0ALocation: x=1%2C %3C%C3%A9%3E 100%25 %2B %F0%9F%98%80");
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
