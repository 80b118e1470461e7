package dev.recourse.spring;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.VoidBlock;
import dev.recourse.internal.integration.ForeignCode;
import dev.recourse.spring.internal.bridge.ViolationErrors;
import jakarta.validation.ConstraintViolation;
import java.util.List;
import java.util.Set;

/** Turns the findings of Bean Validation into deferred errors. It needs no Spring context. */
public final class Violations {
    private Violations() {}

    /**
     * Defers a {@link ViolationException} for each violation, in the order of their property paths. Outside a deferring
     * block, it throws them all in one {@link DeferredErrorsException}.
     */
    public static void defer(Set<? extends ConstraintViolation<?>> violations) {
        defer("", violations);
    }

    /** As {@link #defer(Set)}, with the path of the validated object, such as {@code rows[3]}, before each path. */
    public static void defer(String path, Set<? extends ConstraintViolation<?>> violations) {
        List<ViolationException> errors = ViolationErrors.of(path, violations, null);
        VoidBlock<RuntimeException> deferring = () -> errors.forEach(Conditions::defer);
        if (!ForeignCode.isDeferring()) {
            Conditions.deferErrors(deferring);
        } else {
            deferring.run();
        }
    }
}
