package dev.recourse.internal.restart;

import dev.recourse.Resolution;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.internal.util.SetupMistakes;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Resolution}. */
public final class DefaultResolution implements Resolution, Signal.Answer {
    public static final String USE_VALUE = "useValue";
    public static final String SKIP = "skip";
    public static final String RETRY = "retry";

    public static final String PARK = "park";

    private static final Object[] NONE = {};
    public static final DefaultResolution DECLINING = new DefaultResolution("decline", NONE);
    public static final DefaultResolution MUFFLING = new DefaultResolution("muffle", NONE);
    public static final DefaultResolution SKIPPING = new DefaultResolution(SKIP, NONE);
    public static final DefaultResolution RETRYING = new DefaultResolution(RETRY, NONE);

    private final String name;

    // Null for useValue with a single value, which a loop may choose for every element.
    private final @Nullable Object @Nullable [] arguments;
    private final @Nullable Object value;

    public DefaultResolution(String name, @Nullable Object[] arguments) {
        this.name = name;
        this.arguments = arguments;
        this.value = null;
    }

    /** {@code useValue}. */
    public DefaultResolution(@Nullable Object value) {
        this.name = USE_VALUE;
        this.arguments = null;
        this.value = value;
    }

    @Override
    public @Nullable Verdict apply(Signal signal) {
        if (this == DECLINING) {
            return null;
        }
        if (this == MUFFLING) {
            if (signal.isError()) {
                throw SetupMistakes.illegalState("An error cannot be muffled. " + RestartRegistry.describeAvailable());
            }
            return Verdict.RETURN;
        }
        Class<?> valueType = signal.valueType();
        if (value != null && value.getClass() == valueType) {
            return new Verdict.Resume(value);
        }
        @Nullable Object[] given = argumentArray();
        if (valueType != null && name.equals(USE_VALUE)) {
            RestartRegistry.check(name, StandardRestarts.refuseValue(valueType, !valueType.isPrimitive(), given));
            return new Verdict.Resume(given[0]);
        }
        return RestartRegistry.isWithheld(name, signal)
                ? null
                : RestartRegistry.choose(name, given, signal.condition());
    }

    @Override
    public Optional<String> restartName() {
        return isRestart() ? Optional.of(name) : Optional.empty();
    }

    @Override
    public List<@Nullable Object> arguments() {
        return Collections.unmodifiableList(Arrays.asList(argumentArray()));
    }

    private @Nullable Object[] argumentArray() {
        return arguments != null ? arguments : new Object[] {value};
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof DefaultResolution choice
                        && isRestart()
                        && choice.isRestart()
                        && name.equals(choice.name)
                        && Arrays.equals(argumentArray(), choice.argumentArray()));
    }

    private boolean isRestart() {
        return this != DECLINING && this != MUFFLING;
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + Arrays.hashCode(argumentArray());
    }

    /** The name alone: an argument may be a secret. */
    @Override
    public String toString() {
        return name;
    }
}
