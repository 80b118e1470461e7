package dev.recourse.spring.internal.neighbour;

import dev.recourse.internal.integration.ForeignCode;
import java.lang.reflect.Method;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Micrometer's aspects record a signalled error as if it were thrown, and any other unwinding as a call that has returned. */
final class MeterGuard extends UnwindingGuard {
    @Override
    @Nullable
    Object show(Error unwinding, Method method) throws Throwable {
        Throwable error = ForeignCode.errorBehind(unwinding);
        if (error != null) {
            throw error;
        }
        return CompletionStage.class.isAssignableFrom(method.getReturnType())
                ? CompletableFuture.completedFuture(null)
                : null;
    }
}
