package dev.recourse.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.internal.text.SecretNames;
import dev.recourse.internal.text.Secrets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretShapesTest {
    private static String masked(String text) {
        return new Secrets(SecretNames.DEFAULT).mask(text, 2000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cannot reach postgres://ada:hunter2@db:5432/shop",
                "amqp://:p@hunter2@broker/",
                "jdbc:oracle:thin:ada/hunter2@db",
                "body {\"user\":\"ada\",\"password\":\"a \\\" hunter2\"}",
                "{\"password\" : \"hunter2\"}",
                "\"{\\\"api_key\\\":\\\"hunter2\\\"}\"",
                "{'client_secret': 'hunter2'}",
                "{\"token\":hunter2}",
                "Authorization: Custom hunter2",
                "[Authorization:\"Digest hunter2\", Accept:\"*/*\"]",
                "{authorization=[Token hunter2]}",
                "Cookie: theme=dark; SESSION=hunter2",
                "X-Api-Key: hunter2 refused",
                "sent Bearer abc.hunter2.xyz",
                "sent Basic YWRhOhunter2==",
                "expired eyJhbGc.hunter2.sig",
                "{password=[first, hunter2]}",
                "password = hunter2",
                "password: hunter2",
                "<password>hunter2</password>",
                "psql --password hunter2",
                "Server=db;Pwd=hunter2;",
                "-----BEGIN RSA PRIVATE KEY-----\nhunter2\n-----END RSA PRIVATE KEY-----"
            })
    void aSecretIsMaskedByItsShape(String text) {
        assertThat(masked(text)).doesNotContain("hunter2").contains("***");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "password: must not be blank",
                "password: required",
                "password: 8 characters at least",
                "http://host:8080/a@b",
                "mailto:ada@example.com",
                "Basic authentication failed",
                "Bearer token missing",
                "authorizationDate=2020",
                "the token has expired"
            })
    void otherTextStays(String text) {
        assertThat(masked(text)).isEqualTo(text);
    }

    @Test
    void whatFollowsASecretStays() {
        assertThat(masked("https://ada:x@host/a?token=y&page=2 {\"secret\":\"z\",\"n\":1}"))
                .isEqualTo("https://ada:***@host/a?token=***&page=2 {\"secret\":***,\"n\":1}");
    }
}
