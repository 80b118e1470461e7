package dev.recourse.diagnostics;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Plain throwing and catching, as code does that knows nothing of conditions. */
final class Failures {
    private Failures() {}

    static <X extends Exception> Object fail(X error) throws X {
        throw error;
    }

    static Throwable thrownBy(ThrowingCallable code) {
        try {
            code.call();
        } catch (Throwable thrown) {
            return thrown;
        }
        throw new AssertionError("Nothing was thrown");
    }
}
