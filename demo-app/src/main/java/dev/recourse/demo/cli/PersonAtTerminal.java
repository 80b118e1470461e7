package dev.recourse.demo.cli;

import dev.recourse.ConditionException;
import dev.recourse.Conditions;
import dev.recourse.Debugger;
import dev.recourse.Resolution;
import dev.recourse.demo.airports.BadRow;
import dev.recourse.demo.policy.Person;
import java.time.Duration;

/** Asks through the console debugger. No choice, or none in time, aborts the import. */
final class PersonAtTerminal implements Person {

    private final ProgressBar bar;
    private final Debugger console;

    PersonAtTerminal(ProgressBar bar, Duration timeout) {
        this.bar = bar;
        console = Debugger.console(timeout);
    }

    @Override
    public void ask(BadRow error) {
        bar.erase();
        Debugger debugger = incident -> {
            Resolution choice = console.choose(incident);
            return choice.equals(Resolution.decline()) ? Resolution.restart("abort") : choice;
        };
        // A debugger sees only what nobody handles, and a BadRow is handled further out, as a refusal.
        debugger.run(() -> Conditions.stop(new ConditionException(String.valueOf(error.getMessage()))));
    }
}
