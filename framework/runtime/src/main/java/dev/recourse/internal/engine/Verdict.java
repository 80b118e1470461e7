package dev.recourse.internal.engine;

import org.jspecify.annotations.Nullable;

/** How a search for a handler ends: the signalling call returns, or it throws. */
public sealed interface Verdict permits Verdict.Resume, Failure {
    /** The condition was muffled or deferred. */
    Resume RETURN = new Resume(null);

    /** The signalling call returns this value. */
    record Resume(@Nullable Object value) implements Verdict {}
}
