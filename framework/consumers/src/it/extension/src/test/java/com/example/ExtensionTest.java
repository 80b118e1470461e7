package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class ExtensionTest {
    @Test
    void theStepDecidesAndTheListenerHears(
            @Autowired Parser parser, @Autowired Quarantine quarantine, @Autowired Audit audit) {
        assertThat(parser.parse("x")).isEmpty();

        assertThat(quarantine.kept).containsExactly("imports: dev.recourse.ConditionException: x is no number");
        assertThat(audit.lines).containsExactly("ERROR RESTARTED in Parser.parse(String)");
    }
}
