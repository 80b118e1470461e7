package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Diagnostics;
import dev.recourse.LoggedCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Sensitive;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.http.HttpHeaders;
import org.springframework.util.LinkedMultiValueMap;

class SecretArgumentsTest {
    record Card(@Sensitive String code) {
        Card(String code) {
            this.code = code.strip();
        }
    }

    static class Gate {
        @OnError
        public void enter(Object argument) {
            throw new IllegalStateException("refused hunter2");
        }
    }

    static Stream<Object> arguments() {
        var form = new LinkedMultiValueMap<String, String>();
        form.add("password", "hunter2");
        var headers = new HttpHeaders();
        headers.setBearerAuth("hunter2");
        return Stream.of(new Card("hunter2"), form, headers, HttpHeaders.readOnlyHttpHeaders(headers));
    }

    @ParameterizedTest
    @MethodSource("arguments")
    void aSecretInsideAnArgumentIsMaskedInAMessage(Object argument) {
        Apps.small(Gate.class).run(context -> {
            context.getBean(Gate.class).enter(argument);

            assertThat(context.getBean(Diagnostics.class).recent())
                    .map(LoggedCondition::message)
                    .containsExactly("refused ***");
        });
    }
}
