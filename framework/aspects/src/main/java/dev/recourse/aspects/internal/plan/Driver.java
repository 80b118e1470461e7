package dev.recourse.aspects.internal.plan;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Takes a call through its scopes to the end of its result. This is where plans for different shapes of result part. */
interface Driver {
    @Nullable
    Object drive(Call call) throws Throwable;

    /** For a future, the scopes end when the method returns it, and an element that one of them gives is wrapped. */
    static Driver of(ResultShape shape) {
        if (shape.kind() != ResultShape.Kind.FUTURE) {
            return Call::drive;
        }
        return call -> {
            Object result = call.drive();
            return result instanceof CompletionStage<?> ? result : CompletableFuture.completedFuture(result);
        };
    }
}
