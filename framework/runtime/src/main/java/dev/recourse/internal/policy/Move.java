package dev.recourse.internal.policy;

import dev.recourse.Resolution;
import dev.recourse.Step;
import dev.recourse.internal.Choice;
import dev.recourse.internal.Restart;
import dev.recourse.internal.RestartRegistry;
import dev.recourse.internal.SetupMistakes;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Step}.
 *
 * @param restart the name of the restart that it takes; empty for none
 * @param isText whether its one argument has yet to be turned into the restart's type
 * @param limit how often {@code skip} acts in one scope; for other steps, how often one call may be run again
 */
public record Move(Verb verb, String restart, List<@Nullable Object> arguments, boolean isText, int limit)
        implements Step {
    private static final int REPEATS = 10;
    private static final int UNLIMITED = -1;

    public static Move of(Verb verb) {
        String restart =
                switch (verb) {
                    case SKIP -> Choice.SKIP;
                    case RETRY -> Choice.RETRY;
                    default -> "";
                };
        return new Move(verb, restart, List.of(), false, usualLimit(verb));
    }

    private static int usualLimit(Verb verb) {
        return verb == Verb.SKIP ? UNLIMITED : REPEATS;
    }

    public static Move skip(int limit) {
        if (limit < 1) {
            throw SetupMistakes.illegalArgument("limit must be at least 1, but is " + limit + ".");
        }
        return new Move(Verb.SKIP, Choice.SKIP, List.of(), false, limit);
    }

    boolean isLimitedSkip() {
        return verb == Verb.SKIP && limit != UNLIMITED;
    }

    public static Move retry(int repeats) {
        if (repeats < 1) {
            throw SetupMistakes.illegalArgument("repeats must be at least 1, but is " + repeats + ".");
        }
        return new Move(Verb.RETRY, Choice.RETRY, List.of(), false, repeats);
    }

    public static Move useValue(@Nullable Object value) {
        return new Move(Verb.USE_VALUE, Choice.USE_VALUE, Collections.singletonList(value), false, REPEATS);
    }

    static Move useText(String text) {
        return new Move(Verb.USE_VALUE, Choice.USE_VALUE, List.of(text), true, REPEATS);
    }

    public static Move restart(String name, @Nullable Object[] arguments) {
        if (Objects.requireNonNull(name, "name").isBlank()) {
            throw SetupMistakes.illegalArgument("A restart needs a name.");
        }
        return new Move(Verb.RESTART, name, Arrays.asList(arguments), false, REPEATS);
    }

    /** Its restart, if that is on offer and has not been repeated too often. */
    RestartRegistry.@Nullable Offer offer() {
        RestartRegistry.Offer offer = RestartRegistry.find(restart);
        int repeats = verb == Verb.SKIP ? REPEATS : limit;
        return offer == null || (offer.restart().repeats() && offer.repeats() >= repeats) ? null : offer;
    }

    Resolution take(Restart<?> offered) {
        return new Choice(
                restart,
                isText ? new Object[] {offered.valueOf(String.valueOf(arguments.get(0)))} : arguments.toArray());
    }

    /** As it is written in configuration, but without a value, which may be a secret. */
    @Override
    public String toString() {
        if (verb == Verb.RESTART) {
            return verb.word() + "=" + restart;
        }
        return limit == usualLimit(verb) ? verb.word() : verb.word() + "=" + limit;
    }
}
