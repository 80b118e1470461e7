package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** The three runs that the tutorial shows. */
@ExtendWith(OutputCaptureExtension.class)
class ProfilesTest {
    private static void run(String profile) {
        Application.main(new String[] {"--spring.profiles.active=" + profile});
    }

    @Test
    void withoutAPolicyTheFirstErrorLeaves() {
        assertThatThrownBy(() -> run("default")).hasMessage("For input string: \"many\"");
    }

    @Test
    void lenientSkipsTheBadLines(CapturedOutput output) {
        run("lenient");

        assertThat(output.getOut())
                .contains(
                        "WARN No washer is ordered", "[Order[item=bolt, quantity=40], Order[item=washer, quantity=0]]");
    }

    @Test
    void collectReportsThemAll() {
        assertThatThrownBy(() -> run("collect"))
                .hasMessage("2 errors occurred:\n  - For input string: \"many\"\n  - For input string: \"few\"");
    }
}
