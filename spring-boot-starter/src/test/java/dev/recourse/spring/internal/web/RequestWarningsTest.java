package dev.recourse.spring.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Warning;
import dev.recourse.internal.integration.ForeignCode;
import dev.recourse.spring.JdbcWarning;
import dev.recourse.spring.LogWarning;
import java.sql.SQLWarning;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RequestWarningsTest {
    record Late(String message) implements Warning {}

    private static List<String> sent(Class<?>... shownTypes) {
        RequestWarnings warnings = new RequestWarnings(new WebProperties.Warnings(true, List.of(shownTypes)));
        ForeignCode.watchWarnings(warnings::hear, () -> {
            Conditions.warn("text");
            Conditions.warn(new Late("late"));
            Conditions.warn(new LogWarning("com.acme", "logged", null));
            Conditions.warn(new JdbcWarning(new SQLWarning("cut")));
        });
        List<String> values = new ArrayList<>();
        warnings.send((name, value) -> values.add(value), (name, value) -> values.add(value));
        return values;
    }

    @Test
    void onlyListedTypesAreSentAndCounted() {
        assertThat(sent(Late.class)).containsExactly("late", "1");
    }

    @Test
    void aBridgedWarningIsSentOnlyIfItsOwnClassIsListed() {
        assertThat(sent()).containsExactly("text", "late", "2");
        assertThat(sent(Warning.class, JdbcWarning.class)).containsExactly("text", "late", "cut", "3");
    }
}
