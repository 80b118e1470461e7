package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.Policies;
import dev.recourse.Policy;
import dev.recourse.Registration;
import dev.recourse.Step;
import dev.recourse.Warning;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.annotation.WarningsAsErrors;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class UsePolicyTest extends Contract {
    private static Registration registration;

    /** Without Boot, code defines what {@code application.yml} does otherwise. */
    @BeforeAll
    static void definePolicy() {
        if (!Mode.CURRENT.usesBoot()) {
            registration = Policies.register(Policy.define("lenient")
                    .when(NumberFormatException.class, Step.skip())
                    .whenWarning(Step.muffle()));
        }
    }

    @AfterAll
    static void removePolicy() {
        if (registration != null) {
            registration.close();
        }
    }

    @Test
    void policyChoosesARestartFurtherIn() {
        Consumer<String> parser = advise(new Consumer<String>() {
            @Override
            @Restartable
            public void accept(String row) {
                events.add("row " + Integer.parseInt(row));
            }
        });
        Runnable importer = advise(new Runnable() {
            @Override
            @UsePolicy("lenient")
            public void run() {
                List.of("1", "x", "3").forEach(parser);
            }
        });

        importer.run();

        assertThat(events).containsExactly("row 1", "row 3");
    }

    @Test
    void policyIsInsideStrictnessAndOutsideTheCallingHandlers() {
        Runnable service = advise(new Runnable() {
            @Override
            @OnWarning("observe")
            @UsePolicy("lenient")
            @WarningsAsErrors
            public void run() {
                Conditions.warn("smoke");
            }

            private void observe(Warning warning) {
                events.add(warning.message());
            }
        });

        assertThat(signalledBy(service)).isEmpty();
        assertThat(events).containsExactly("smoke");
    }
}
