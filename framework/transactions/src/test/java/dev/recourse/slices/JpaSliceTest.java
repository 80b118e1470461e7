package dev.recourse.slices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import dev.recourse.servers.Postgres;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.test.autoconfigure.jdbc.AutoConfigureTestDatabase;
import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** Apart from the suite, since the slice has another package in Boot 4. */
@DataJpaTest(properties = "recourse.mode=proxy")
@AutoConfigureTestDatabase(replace = AutoConfigureTestDatabase.Replace.NONE)
class JpaSliceTest {
    @SpringBootConfiguration
    @AutoConfigurationPackage
    @Import(Prices.class)
    static class Application {}

    static class Prices {
        @OnError(orElse = "0")
        public int parse(String text) {
            return Integer.parseInt(text);
        }
    }

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        String url = Postgres.newDatabase().jdbcUrl();
        properties.add("spring.datasource.url", () -> url);
    }

    @Test
    void annotationsWorkWithNoImport(@Autowired Prices prices) {
        assertThat(prices.parse("x")).isZero();
    }
}
