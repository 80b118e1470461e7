package dev.recourse.spring.internal.neighbour;

import dev.recourse.internal.Failure;
import java.lang.reflect.Method;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Micrometer's aspects record a signalled error as if it were thrown, and any other unwinding as a call that has returned. */
final class MeterGuard extends UnwindingGuard {
    @Override
    @Nullable
    Object show(Failure unwinding, Method method) throws Throwable {
        if (unwinding.condition() instanceof Throwable error) {
            throw error;
        }
        return CompletionStage.class.isAssignableFrom(method.getReturnType())
                ? CompletableFuture.completedFuture(null)
                : null;
    }
}
