package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.util.ClassUtils;

@SpringBootTest
class ImporterTest {
    @Test
    void policyFromTheConfigurationSkipsBadRows(@Autowired Importer importer) {
        assertThat(importer.load(List.of("1", "x", "3"))).containsExactly(1, 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.aspectj.weaver.Advice",
                "org.springframework.transaction.TransactionManager",
                "org.springframework.security.core.Authentication",
                "org.springframework.web.ErrorResponse",
                "org.springframework.boot.actuate.endpoint.annotation.Endpoint",
                "io.micrometer.core.instrument.MeterRegistry",
                "io.micrometer.context.ContextRegistry",
                "reactor.core.publisher.Mono"
            })
    void starterBringsNoOptionalDependency(String type) {
        assertThat(ClassUtils.isPresent(type, null)).isFalse();
    }
}
