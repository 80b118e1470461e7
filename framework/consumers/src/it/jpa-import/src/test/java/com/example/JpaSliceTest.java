package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Policies;
import dev.recourse.servers.Postgres;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;
import org.springframework.boot.jdbc.test.autoconfigure.AutoConfigureTestDatabase;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@DataJpaTest
@AutoConfigureTestDatabase(replace = AutoConfigureTestDatabase.Replace.NONE)
@Import(RowWriter.class)
class JpaSliceTest {
    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        String url = Postgres.newDatabase().jdbcUrl();
        properties.add("spring.datasource.url", () -> url);
    }

    @Test
    void annotationsAndPoliciesWorkWithNoImport(
            @Autowired RowWriter writer, @Autowired Policies policies, @Autowired Airports airports) {
        policies.get("lenient").run(() -> List.of("A", "A", "B").forEach(code -> writer.save(new Row("Field", code))));

        assertThat(airports.count()).isEqualTo(2);
    }
}
