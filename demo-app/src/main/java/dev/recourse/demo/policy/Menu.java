package dev.recourse.demo.policy;

import dev.recourse.Resolution;
import dev.recourse.annotation.Restartable;
import dev.recourse.demo.airports.BadRow;
import org.springframework.stereotype.Component;

/** Offers the import's restarts again from where the choice can be noted, with twins for all errors of a kind. */
@Component
class Menu {

    record Answer(Resolution resolution, boolean forAll) {}

    @Restartable(name = "useValue", handler = "useValue")
    @Restartable(name = "useValueForAll", handler = "useValueForAll")
    @Restartable(name = "skip", handler = "skip")
    @Restartable(name = "skipAll", handler = "skipAll")
    @Restartable(name = "abort", handler = "abort")
    public Answer correctOrSkip(Person person, BadRow error) {
        return ask(person, error);
    }

    @Restartable(name = "skip", handler = "skip")
    @Restartable(name = "skipAll", handler = "skipAll")
    @Restartable(name = "abort", handler = "abort")
    public Answer skipOnly(Person person, BadRow error) {
        return ask(person, error);
    }

    private static Answer ask(Person person, BadRow error) {
        person.ask(error);
        return new Answer(Resolution.decline(), false);
    }

    private Answer useValue(String value) {
        return new Answer(Resolution.useValue(value), false);
    }

    private Answer useValueForAll(String value) {
        return new Answer(Resolution.useValue(value), true);
    }

    private Answer skip() {
        return new Answer(Resolution.skip(), false);
    }

    private Answer skipAll() {
        return new Answer(Resolution.skip(), true);
    }

    private Answer abort() {
        return new Answer(Resolution.restart("abort"), false);
    }
}
