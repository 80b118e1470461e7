package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import java.util.List;
import org.junit.jupiter.api.Test;

class MuffleTest extends Contract {
    private static final List<String> ALL = List.of("thin smoke", "thick smoke", "draught", "step 1", "step 2", "note");

    @Test
    void bareAnnotationsMuffleTheirOwnKindAndTheMethodGoesOn() {
        Runnable warnings = advise(new Runnable() {
            @Override
            @MuffleWarnings
            public void run() {
                signalAll();
            }
        });
        Runnable messages = advise(new Runnable() {
            @Override
            @MuffleMessages
            public void run() {
                signalAll();
            }
        });

        assertThat(signalledBy(warnings)).isEqualTo(ALL.subList(3, 6));
        assertThat(signalledBy(messages)).isEqualTo(ALL.subList(0, 3));
    }

    @Test
    void valueSelectsByType() {
        Runnable service = advise(new Runnable() {
            @Override
            @MuffleWarnings(Smoke.class)
            @MuffleMessages(Progress.class)
            public void run() {
                signalAll();
            }
        });

        assertThat(signalledBy(service)).containsExactly("draught", "note");
    }

    @Test
    void typesAndMatchingMustBothHold() {
        Runnable service = advise(new Runnable() {
            @Override
            @MuffleWarnings(types = Smoke.class, matching = "thin|draught")
            @MuffleMessages(types = Progress.class, matching = "2$|note")
            public void run() {
                signalAll();
            }
        });

        assertThat(signalledBy(service)).containsExactly("thick smoke", "draught", "step 1", "note");
    }

    @Test
    void conditionThatMatchesAnyRepeatIsMuffled() {
        Runnable service = advise(new Runnable() {
            @Override
            @MuffleWarnings(matching = "thick")
            @MuffleWarnings(matching = "draught")
            @MuffleMessages(matching = "1")
            @MuffleMessages(matching = "note")
            public void run() {
                signalAll();
            }
        });

        assertThat(signalledBy(service)).containsExactly("thin smoke", "step 2");
    }

    private static void signalAll() {
        Conditions.warn(new Smoke("thin smoke"));
        Conditions.warn(new Smoke("thick smoke"));
        Conditions.warn("draught");
        Conditions.inform(new Progress("step 1"));
        Conditions.inform(new Progress("step 2"));
        Conditions.inform("note");
    }
}
