package dev.recourse.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.ConditionException;
import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.TryCatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConceptsTest {
    // tag::signalled
    static int quantity(String text) {
        return text.matches("\\d{1,9}")
                ? Integer.parseInt(text)
                : Conditions.recoverable(int.class, new ConditionException(text + " is no quantity"));
    }

    static int total(String... texts) {
        return Stream.of(texts).mapToInt(text -> quantity(text)).sum();
    }
    // end::signalled

    @Test
    void aCallingHandlerResumesAndAnExitingOneStartsOver() {
        // tag::handlers
        int resumed = Handlers.on(ConditionException.class, e -> Resolution.useValue(1))
                .call(() -> total("40", "many", "2")); // 43

        int exited = TryCatch.of(() -> total("40", "many", "2"))
                .on(ConditionException.class, e -> 1)
                .call(); // 1
        // end::handlers

        assertThat(resumed).isEqualTo(43);
        assertThat(exited).isEqualTo(1);
    }
}
