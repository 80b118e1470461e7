package dev.recourse.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Resolution;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.Restartable;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.SpringBootTest.WebEnvironment;

@SpringBootTest(
        classes = {ReadmeTest.Application.class, ReadmeTest.Parser.class, ReadmeTest.Importer.class},
        webEnvironment = WebEnvironment.NONE)
class ReadmeTest {
    @EnableAutoConfiguration
    static class Application {}

    static class Parser {
        // tag::example
        @Restartable // offers skip, useValue and retry; decides nothing
        Optional<Double> parse(String cell) {
            return Optional.of(Double.parseDouble(cell));
        }

        // end::example
    }

    static class Importer {
        @Autowired
        Parser parser;

        // tag::example
        @OnCondition("skipBadCell") // runs while the loop is still alive
        List<Double> load(List<String> cells) {
            return cells.stream().flatMap(cell -> parser.parse(cell).stream()).toList();
        }

        Resolution skipBadCell(NumberFormatException e) {
            return Resolution.skip();
        }
        // end::example
    }

    @Test
    void theLoopGoesOnAfterTheBadCell(@Autowired Importer importer) {
        assertThat(importer.load(List.of("1.5", "n/a", "2.5"))).containsExactly(1.5, 2.5);
    }
}
