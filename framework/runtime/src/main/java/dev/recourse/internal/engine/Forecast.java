package dev.recourse.internal.engine;

import org.jspecify.annotations.Nullable;

/** What a scope would do with a warning, a message or a deferred error, as far as is known without running user code. */
public enum Forecast {
    PASSES,
    /** The search would end here, and not with an error. */
    ENDS,
    /** The signalling call would throw an error. */
    FAILS;

    /** Whether the scopes from this one outward, or the default, would make the signalling call throw an error. */
    public static boolean fails(Signal signal, @Nullable Scope from) {
        for (Scope scope = from; scope != null; scope = scope.outer()) {
            Forecast forecast = scope.ended ? PASSES : scope.forecast(signal);
            if (forecast != PASSES) {
                return forecast == FAILS;
            }
        }
        return signal.isError()
                || (signal.origin() == Signal.Origin.WARN
                        && SettingsLocator.current().unhandledWarnings() == RuntimeSettings.UnhandledWarnings.ERROR);
    }
}
