package dev.recourse.internal.integration;

import dev.recourse.VoidBlock;
import dev.recourse.internal.async.ObservingScope;
import dev.recourse.internal.async.ScopeSnapshot;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Unwinding;
import dev.recourse.internal.scope.DeferScope;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets an integration take part from inside another library's code, where it has no scope of its own. */
public final class ForeignCode {
    private ForeignCode() {}

    /** Whether this is no error, but the way to a restart or an exiting handler. */
    public static boolean isUnwinding(Throwable thrown) {
        return thrown instanceof Unwinding;
    }

    /** The signalled error that has led to an unwinding; null if that was no error. */
    public static @Nullable Throwable errorBehind(Throwable unwinding) {
        return Failure.of(unwinding).condition() instanceof Throwable error ? error : null;
    }

    /** Whether {@code Conditions.defer} has a block to record into. */
    public static boolean isDeferring() {
        return ScopeStack.innermost(DeferScope.class) != null;
    }

    /** Runs a block, and shows the watcher each warning that no scope inside it muffles. */
    public static <X extends Exception> void watchWarnings(Consumer<Object> watcher, VoidBlock<X> block) throws X {
        watching(watcher).watch(block);
    }

    /** A place with no scope but one that shows the watcher such warnings. */
    public static ScopeSnapshot watchingWarnings(Consumer<Object> watcher) {
        return watching(watcher).alone();
    }

    private static ObservingScope watching(Consumer<Object> watcher) {
        return new ObservingScope(signal -> {
            if (signal.isWarning()) {
                watcher.accept(signal.condition());
            }
        });
    }
}
