package dev.recourse.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Block;
import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Policy;
import dev.recourse.Registration;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.Step;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpiTest {
    private final List<String> heard = new ArrayList<>();

    private PolicyStep step(String name, Resolution answer) {
        return new PolicyStep() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Resolution apply(Object condition, String argument) {
                heard.add(name + " " + argument);
                return answer;
            }
        };
    }

    private static String skippable(Block<String, RuntimeException> block) {
        return Restarts.<String>offer("skip", none -> "skipped").call(block);
    }

    @Test
    void anInstalledListenerHearsUntilItIsClosed() {
        ConditionListener listener =
                event -> heard.add(event.severity() + " " + event.disposition() + " " + event.method());
        try (Registration registration = listener.install()) {
            Conditions.capture(() -> Conditions.warn("odd"));
            Conditions.inform("outside any scope");
        }
        Conditions.inform("too late");

        assertThat(heard).containsExactly("WARNING CAPTURED null", "MESSAGE UNHANDLED null");
    }

    @Test
    void conditionsPassABarrierAndUnwindingsDoNot() {
        String result = Handlers.on(Exception.class, error -> {
                    heard.add(Restarts.available().toString());
                    return Resolution.skip();
                })
                .call(() -> skippable(() -> {
                    assertThatThrownBy(() -> UnwindingBarrier.run(() -> Conditions.stop("behind")))
                            .hasMessage("behind");
                    assertThat(UnwindingBarrier.call(() -> skippable(() -> Conditions.stop("with its own restart"))))
                            .isEqualTo("skipped");
                    return Conditions.stop("after");
                }));

        assertThat(result).isEqualTo("skipped");
        assertThat(heard).containsExactly("[]", "[skip]", "[skip]");
    }

    @Test
    void aStepOfOnesOwnRunsInItsPlaceAndMayDecline() {
        Policy policy = Policy.define("p")
                .withSteps(List.of(
                        step("note", Resolution.decline()),
                        step("absent", Resolution.restart("absent")),
                        step("drop", Resolution.skip())))
                .when("error", "note=a=b", "absent", "drop", "raise");

        assertThat(policy.call(() -> skippable(() -> Conditions.stop("bad")))).isEqualTo("skipped");
        assertThat(heard).containsExactly("note a=b", "absent null", "drop null");
    }

    @Test
    void mistakesWithStepsAreNamed() {
        Policy policy = Policy.define("p").withSteps(List.of(step("quarantine", null)));

        assertThatThrownBy(() -> policy.when("error", "quarantin")).hasMessageContaining("Did you mean quarantine?");
        assertThatThrownBy(() -> policy.withSteps(List.of(step("skip", null))))
                .hasMessageContaining("cannot be named \"skip\"");
        assertThatThrownBy(() -> policy.whenError(Step.of(step("mute", null))).run(() -> Conditions.stop("bad")))
                .hasMessageContaining("The step mute returned null");
    }

    @Test
    void aRestartRefusesArgumentsOfOtherTypesBeforeAnythingUnwinds() {
        Restarts<String> restarts = Restarts.offer(
                "repeat", List.of(String.class, int.class), given -> ((String) given[0]).repeat((int) given[1]));

        assertThat(restarts.<RuntimeException>call(() -> {
                    assertThatThrownBy(() -> Restarts.invoke("repeat", "a", null))
                            .hasMessageStartingWith("The restart repeat takes (String, int), but got (String, null).");
                    return Restarts.invoke("repeat", "a", 2);
                }))
                .isEqualTo("aa");
    }

    @Test
    void aResolutionCanBeInspectedAndCompared() {
        assertThat(Resolution.useValue(3))
                .isEqualTo(Resolution.restart("useValue", 3))
                .isNotEqualTo(Resolution.useValue(4));
        assertThat(Resolution.useValue(3).restartName()).hasValue("useValue");
        assertThat(Resolution.restart("a", 1, null).arguments()).containsExactly(1, null);
        assertThat(Resolution.muffle().restartName()).isEmpty();
    }
}
