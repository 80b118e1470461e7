package dev.recourse.internal.integration;

import dev.recourse.internal.engine.Commits;
import dev.recourse.internal.engine.Explanation;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.TransactionWatcher;
import dev.recourse.internal.engine.TransactionWatchers;
import dev.recourse.internal.policy.PolicyScope;
import dev.recourse.internal.restart.RestartScope;
import dev.recourse.internal.scope.DeferScope;
import dev.recourse.internal.scope.DeferrableScope;
import dev.recourse.internal.util.SetupMistakes;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a container tells and asks the scopes as its transactions end. The other direction is {@link TransactionWatcher}. */
public final class TransactionEvents {
    private TransactionEvents() {}

    /** Announces that there is, or may soon be, a transaction to watch. */
    public static void expect() {
        TransactionWatchers.expect();
    }

    /** This thread's place among its scopes, for {@link #committed}; null if it is in none. */
    public static @Nullable Object position() {
        return ScopeStack.top();
    }

    /** A transaction that may have written has committed, inside one that began at this position, or inside none. */
    public static void committed(@Nullable Object position) {
        Commits.committed((Scope) position);
    }

    /** Whatever ends the body of the innermost scope from now on comes after a commit. */
    public static void nextFailureIsLate() {
        Commits.nextFailureIsLateIf(Commits.EVERY_FAILURE);
    }

    /** As {@link #nextFailureIsLate}, if the failure passes the test. */
    public static void nextFailureIsLateIf(Predicate<Throwable> test) {
        Commits.nextFailureIsLateIf(test);
    }

    /** Tells the reader of an error more, as a suppressed exception. */
    public static void explain(Throwable error, String message, @Nullable Throwable cause) {
        Explanation.attach(error, message, cause);
    }

    /** An error that no handler for all errors takes, since the set-up is at fault. */
    public static IllegalStateException misuse(String message) {
        return SetupMistakes.illegalState(message);
    }

    /**
     * Whether the innermost call may go on after its body throws this. A restart counts, since it is chosen only later.
     *
     * <p>Calling handlers must not be asked, since they would run. The outer half of a plan has none, unless it has a restart
     * or a policy too.
     */
    public static boolean mayRecoverFrom(Throwable thrown) {
        Scope top = ScopeStack.innermostCall();
        List<Scope> own = Stream.iterate(
                        top, scope -> scope != null && top != null && scope.run() == top.run(), Scope::parent)
                .toList();
        return own.stream().anyMatch(scope -> scope instanceof RestartScope<?> || scope instanceof PolicyScope)
                || own.stream().anyMatch(scope -> takes(scope, Signal.thrown(thrown)));
    }

    /** The checked exception with which a returned future has failed already; null if there is none. */
    public static @Nullable Exception checkedFailureOf(@Nullable Object result) {
        // A minimal stage refuses to say whether it is done, but its copy does not.
        CompletableFuture<?> future = result instanceof CompletableFuture<?> own ? own.toCompletableFuture() : null;
        if (future == null || !future.isCompletedExceptionally()) {
            return null;
        }
        Throwable failure = Failure.unwrapCompletion(
                future.handle((value, thrown) -> thrown).join());
        return failure instanceof Exception checked && !(checked instanceof RuntimeException) ? checked : null;
    }

    private static boolean takes(Scope scope, Signal signal) {
        if (scope instanceof DeferrableScope) {
            return DeferrableScope.takes(signal) && ScopeStack.innermost(DeferScope.class) != null;
        }
        return scope.decides(signal);
    }
}
