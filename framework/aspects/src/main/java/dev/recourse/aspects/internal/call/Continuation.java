package dev.recourse.aspects.internal.call;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The rest of a call: the advice further in, and the method. Unlike a {@link Callable}, it may throw anything. */
public interface Continuation {
    @Nullable
    Object proceed() throws Throwable;
}
