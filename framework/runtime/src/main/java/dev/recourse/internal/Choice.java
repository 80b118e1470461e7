package dev.recourse.internal;

import dev.recourse.Resolution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Resolution}. */
public final class Choice implements Resolution {
    public static final String USE_VALUE = "useValue";
    public static final String SKIP = "skip";
    public static final String RETRY = "retry";

    private static final Object[] NONE = {};
    public static final Choice DECLINING = new Choice("decline", NONE);
    public static final Choice MUFFLING = new Choice("muffle", NONE);
    public static final Choice SKIPPING = new Choice(SKIP, NONE);
    public static final Choice RETRYING = new Choice(RETRY, NONE);

    private final String name;

    // Null for useValue with a single value, which a loop may choose for every element.
    private final @Nullable Object @Nullable [] arguments;
    private final @Nullable Object value;

    public Choice(String name, @Nullable Object[] arguments) {
        this.name = name;
        this.arguments = arguments;
        this.value = null;
    }

    /** {@code useValue}. */
    public Choice(@Nullable Object value) {
        this.name = USE_VALUE;
        this.arguments = null;
        this.value = value;
    }

    @Nullable
    Verdict apply(Signal signal) {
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
        @Nullable Object[] given = arguments();
        if (valueType != null && name.equals(USE_VALUE)) {
            RestartRegistry.check(name, StandardRestarts.refuseValue(valueType, !valueType.isPrimitive(), given));
            return new Verdict.Resume(given[0]);
        }
        return RestartRegistry.isWithheld(name, signal)
                ? null
                : RestartRegistry.choose(name, given, signal.condition());
    }

    private @Nullable Object[] arguments() {
        return arguments != null ? arguments : new Object[] {value};
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Choice choice
                        && isRestart()
                        && choice.isRestart()
                        && name.equals(choice.name)
                        && Arrays.equals(arguments(), choice.arguments()));
    }

    private boolean isRestart() {
        return this != DECLINING && this != MUFFLING;
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + Arrays.hashCode(arguments());
    }

    /** The name alone: an argument may be a secret. */
    @Override
    public String toString() {
        return name;
    }
}
