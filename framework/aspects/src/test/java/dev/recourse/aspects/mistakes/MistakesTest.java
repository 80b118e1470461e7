package dev.recourse.aspects.mistakes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.plan.Planner;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MistakesTest {
    @ParameterizedTest
    @ValueSource(
            classes = {
                Attributes.class,
                Lookups.class,
                Parks.class,
                Places.class,
                Retries.class,
                Returns.class,
                Splits.class,
                Translations.class,
                Unreachable.class,
                Correct.class
            })
    void eachMistakeIsReportedInFullAndNothingElseIs(Class<?> fixture) {
        Planner planner = new Planner(PlanningContext.PLAIN);
        List<String> expected = Stream.of(fixture.getNestMembers())
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> !method.isBridge() && method.isAnnotationPresent(Refused.class))
                .map(method -> method.getAnnotation(Refused.class).value())
                .toList();

        Stream<String> reported = Stream.of(fixture.getNestMembers())
                .filter(type -> !Modifier.isAbstract(type.getModifiers()))
                .flatMap(type -> planner.mistakes(type).stream())
                .map(Mistake::message)
                .distinct();

        assertThat(reported).containsExactlyInAnyOrderElementsOf(expected);
    }
}
