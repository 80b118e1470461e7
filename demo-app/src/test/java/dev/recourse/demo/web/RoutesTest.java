package dev.recourse.demo.web;

import static dev.recourse.demo.Samples.HEADER;
import static dev.recourse.demo.Samples.bad;
import static dev.recourse.demo.Samples.good;
import static dev.recourse.demo.web.Http.answer;
import static dev.recourse.demo.web.Http.awaitState;
import static dev.recourse.demo.web.Http.post;
import static dev.recourse.demo.web.Http.problem;
import static dev.recourse.demo.web.Http.start;
import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.demo.Demo;
import dev.recourse.demo.Samples;
import dev.recourse.demo.airports.Airport;
import dev.recourse.demo.csv.CsvFile;
import dev.recourse.demo.policy.Imports;
import dev.recourse.demo.policy.PolicyName;
import dev.recourse.demo.report.Report;
import dev.recourse.demo.report.Summary;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RoutesTest {

    private static final String ONE_BAD = HEADER + good("A1") + bad("B2");
    private static final String FOREIGN = "403 Only this server's own page, at localhost or 127.0.0.1, may use it.";

    @BeforeEach
    void startEmpty() {
        Demo.emptyTheTable();
    }

    @Test
    void onlyTheOpenQuestionCanBeAnsweredAndOnlyWithARestartOnOffer() throws Exception {
        String job = start("ask", ONE_BAD);
        awaitState(job, "asking");

        assertThat(Demo.stored()).isEmpty();
        assertThat(problem(answer(job, 1, "retry")))
                .isEqualTo("400 The restart must be one of [useValue, useValueForAll, skip, skipAll, abort].");
        assertThat(problem(answer(job, 1, "useValue"))).isEqualTo("400 The restart useValue needs a value.");
        assertThat(problem(Http.get(job + "/rejected.csv"))).isEqualTo("409 The import has not ended yet.");
        assertThat(answer(job, 2, "abort").statusCode()).isEqualTo(409);
        assertThat(answer(job, 1, "skip").statusCode()).isEqualTo(204);
        assertThat(problem(answer(job, 1, "abort")))
                .isEqualTo("409 That question is not open. It was answered, or it has timed out.");
        awaitState(job, "ended");
        assertThat(Demo.stored()).extracting(Airport::ident).containsExactly("A1");
    }

    @Test
    void anUnansweredQuestionTimesOutAndRollsBack() {
        CsvFile file = CsvFile.inspect(Samples.SAMPLE, null);
        Report report = new Report((row, errors) -> {});
        Questions questions = new Questions(file, report, Duration.ofMillis(1));

        assertThat(Demo.bean(Imports.class).run(file, PolicyName.ASK, report, questions))
                .isEqualTo(Summary.Status.ABORTED);
        assertThat(questions.note()).isEqualTo("Nobody answered the question about line 5 in time.");
        assertThat(Demo.stored()).isEmpty();
    }

    @Test
    void threeImportsWaitBehindAPausedOneAndAFourthIsRefused() throws Exception {
        String paused = start("ask", ONE_BAD);
        awaitState(paused, "asking");
        List<String> waiting = List.of(start("lenient", ONE_BAD), start("strict", ONE_BAD), start("collect", ONE_BAD));

        assertThat(problem(post("/api/imports", "text/csv", ONE_BAD)))
                .isEqualTo("429 One import is running and 3 are waiting. Try again when one has ended.");
        waiting.forEach(job -> awaitState(job, "waiting"));
        answer(paused, 1, "abort");
        assertThat(waiting)
                .map(job -> awaitState(job, "ended").at("/summary/status").asString())
                .containsExactly("stored", "refused", "refused");
    }

    @Test
    void anUploadPastTheLimitIsRefusedWhetherOrNotItStatesItsLength() throws Exception {
        String head = "POST /api/imports HTTP/1.1\nHost: localhost\nContent-Type: text/csv\n";

        assertThat(Http.raw(head + "Content-Length: 1048577\n\n")).isEqualTo(413);
        assertThat(Http.raw(head + "Transfer-Encoding: chunked\n\n100001\n" + "x".repeat(0x100001) + "\n0\n\n"))
                .isEqualTo(413);
    }

    @Test
    void aRefusedUploadNamesItsCauseAndGivesUpItsPlace() throws Exception {
        for (int i = 0; i < 5; i++) {
            assertThat(problem(post("/api/imports", "text/csv", ""))).isEqualTo("400 The file is empty.");
        }
        assertThat(problem(post("/api/imports?policy=kind", "text/csv", ONE_BAD)))
                .isEqualTo("400 The policy must be one of [lenient, collect, strict, ask, park].");
    }

    @Test
    void anotherSiteCannotStartAnImportOrAnswerAQuestion() throws Exception {
        String job = start("ask", ONE_BAD);
        awaitState(job, "asking");

        for (String route : List.of("/api/imports", "/api/airports")) {
            assertThat(problem(post(route, "text/csv", ONE_BAD, "Origin", "http://localhost:1")))
                    .isEqualTo(FOREIGN);
            assertThat(problem(post(route, "text/csv", ONE_BAD, "Sec-Fetch-Site", "same-site")))
                    .isEqualTo(FOREIGN);
            assertThat(post(route, "text/plain", ONE_BAD).statusCode()).isEqualTo(415);
        }
        assertThat(problem(answer(job, 1, "skip", "Origin", "null"))).isEqualTo(FOREIGN);
        assertThat(Http.raw("GET " + job + " HTTP/1.1\nHost: localhost.example\n\n"))
                .isEqualTo(403);
        assertThat(answer(job, 1, "abort", "Origin", Demo.url()).statusCode()).isEqualTo(204);
        awaitState(job, "ended");
    }

    @Test
    void theRouteForProgramsAnswersWithEveryErrorAndTheWarnings() throws Exception {
        String noElevation = good("A1").replace("100", "");
        var refused = post("/api/airports", "text/csv", HEADER + noElevation + bad("B2") + bad("B2"));

        assertThat(problem(refused)).isEqualTo("422 3 errors occurred.");
        assertThat(Http.json(refused).get("errors").findValuesAsString("detail"))
                .containsExactly(
                        "line 3: latitude_deg \"north\" is not a number",
                        "line 4: ident \"B2\" is already on line 3",
                        "line 4: latitude_deg \"north\" is not a number");
        assertThat(refused.headers().allValues("Recourse-Warning")).containsExactly("%22A1%22 has no elevation");
        assertThat(Demo.stored()).isEmpty();

        var stored = post("/api/airports", "text/csv", HEADER + noElevation);

        assertThat(stored.body()).isEqualTo("{\"airports\":1}");
        assertThat(stored.headers().allValues("Recourse-Warning-Count")).containsExactly("1");
    }

    @Test
    void theDownloadKeepsFormulasAsTextAndNumbersAsNumbers() throws Exception {
        String job = start("lenient", HEADER + good("A1") + "=1+1,heliport,@SUM(A1),north,-4.5,+7,-x,a;=2,,\n");
        awaitState(job, "ended");

        assertThat(Http.get(job + "/rejected.csv").body()).isEqualTo("\ufeff" + """
                "line","errors","ident","type","name","latitude_deg","longitude_deg","elevation_ft","iso_country",\
                "municipality","gps_code","iata_code"\r
                "3","latitude_deg ""north"" is not a number","'=1+1","heliport","'@SUM(A1)","north","-4.5","+7",\
                "'-x","a;'=2","",""\r
                """);
    }

    @Test
    void theInboxRefusesOtherSitesAndNamesMisuse() throws Exception {
        Http.awaitState(Http.start("park", Samples.HEADER + Samples.bad("A1")), "ended");
        String row = "/api/parked/"
                + Http.json(Http.get("/api/parked")).at("/groups/0/rows/0/id").asLong();

        for (String path : List.of(row + "/replay", row + "/discard", "/api/parked/replay")) {
            assertThat(Http.post(path, "application/json", "{}", "Origin", "http://other.example")
                            .statusCode())
                    .isEqualTo(403);
            assertThat(Http.post(path, "text/plain", "{}").statusCode()).isEqualTo(415);
        }
        assertThat(Http.problem(Http.post(row + "/replay", "application/json", "{\"set\":{\"x\":\"\"}}")))
                .startsWith("400 There is no column");
        assertThat(Http.post("/api/parked/0/discard", "application/json", "{}").statusCode())
                .isEqualTo(404);
        assertThat(Http.post(row + "/discard", "application/json", "{}").statusCode())
                .isEqualTo(204);
        assertThat(Http.post(row + "/replay", "application/json", "{}").statusCode())
                .isEqualTo(409);
    }
}
