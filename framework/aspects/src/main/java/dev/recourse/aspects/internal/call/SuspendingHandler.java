package dev.recourse.aspects.internal.call;

import org.jspecify.annotations.Nullable;

/** A call of a Kotlin suspend function that lacks only its continuation. */
public interface SuspendingHandler {
    @Nullable
    Object invoke(Object continuation) throws Throwable;
}
