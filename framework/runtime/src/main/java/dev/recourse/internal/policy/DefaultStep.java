package dev.recourse.internal.policy;

import dev.recourse.Resolution;
import dev.recourse.Step;
import dev.recourse.internal.restart.DefaultResolution;
import dev.recourse.internal.restart.Restart;
import dev.recourse.internal.restart.RestartRegistry;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.spi.PolicyStep;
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
public record DefaultStep(
        StepType verb,
        String restart,
        List<@Nullable Object> arguments,
        boolean isText,
        int limit,
        @Nullable PolicyStep custom)
        implements Step {
    private static final int REPEATS = 10;
    private static final int UNLIMITED = -1;

    private DefaultStep(StepType verb, String restart, List<@Nullable Object> arguments, boolean isText, int limit) {
        this(verb, restart, arguments, isText, limit, null);
    }

    public static DefaultStep custom(PolicyStep step, @Nullable String argument) {
        return new DefaultStep(
                StepType.CUSTOM,
                "",
                Collections.singletonList(argument),
                false,
                REPEATS,
                Objects.requireNonNull(step, "step"));
    }

    /** As it is written in configuration, without its value. */
    String word() {
        return custom == null ? verb.word() : custom.name();
    }

    /** What a step of the user's own decides; null if that is a restart which cannot be taken. */
    @Nullable
    Resolution askCustom(Object condition) {
        Resolution chosen = Objects.requireNonNull(custom).apply(condition, (String) arguments.get(0));
        if (chosen == null) {
            throw SetupMistakes.illegalState(
                    "The step " + word() + " returned null. Return Resolution.decline() to go on to the next step.");
        }
        return chosen.restartName()
                        .filter(name -> restart(name, new Object[0]).offer() == null)
                        .isPresent()
                ? null
                : chosen;
    }

    public static DefaultStep of(StepType verb) {
        String restart =
                switch (verb) {
                    case SKIP -> DefaultResolution.SKIP;
                    case RETRY -> DefaultResolution.RETRY;
                    case PARK -> DefaultResolution.PARK;
                    default -> "";
                };
        return new DefaultStep(verb, restart, List.of(), false, usualLimit(verb));
    }

    private static int usualLimit(StepType verb) {
        return verb == StepType.SKIP ? UNLIMITED : REPEATS;
    }

    public static DefaultStep skip(int limit) {
        if (limit < 1) {
            throw SetupMistakes.illegalArgument("limit must be at least 1, but is " + limit + ".");
        }
        return new DefaultStep(StepType.SKIP, DefaultResolution.SKIP, List.of(), false, limit);
    }

    boolean isLimitedSkip() {
        return verb == StepType.SKIP && limit != UNLIMITED;
    }

    public static DefaultStep retry(int repeats) {
        if (repeats < 1) {
            throw SetupMistakes.illegalArgument("repeats must be at least 1, but is " + repeats + ".");
        }
        return new DefaultStep(StepType.RETRY, DefaultResolution.RETRY, List.of(), false, repeats);
    }

    public static DefaultStep useValue(@Nullable Object value) {
        return new DefaultStep(
                StepType.USE_VALUE, DefaultResolution.USE_VALUE, Collections.singletonList(value), false, REPEATS);
    }

    static DefaultStep useText(String text) {
        return new DefaultStep(StepType.USE_VALUE, DefaultResolution.USE_VALUE, List.of(text), true, REPEATS);
    }

    public static DefaultStep restart(String name, @Nullable Object[] arguments) {
        if (Objects.requireNonNull(name, "name").isBlank()) {
            throw SetupMistakes.illegalArgument("A restart needs a name.");
        }
        return new DefaultStep(StepType.RESTART, name, Arrays.asList(arguments), false, REPEATS);
    }

    /** Its restart, if that is on offer and has not been repeated too often. */
    RestartRegistry.@Nullable Offer offer() {
        RestartRegistry.Offer offer = RestartRegistry.find(restart);
        int repeats = verb == StepType.SKIP ? REPEATS : limit;
        return offer == null || (offer.restart().repeats() && offer.repeats() >= repeats) ? null : offer;
    }

    Resolution take(Restart<?> offered) {
        return new DefaultResolution(
                restart,
                isText ? new Object[] {offered.valueOf(String.valueOf(arguments.get(0)))} : arguments.toArray());
    }

    /** As it is written in configuration, but without a value, which may be a secret. */
    @Override
    public String toString() {
        if (verb == StepType.RESTART) {
            return verb.word() + "=" + restart;
        }
        return limit == usualLimit(verb) ? word() : word() + "=" + limit;
    }
}
