package dev.recourse.internal.restart;

import dev.recourse.internal.engine.Barrier;
import dev.recourse.internal.engine.Commits;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.HandlerFrame;
import dev.recourse.internal.engine.RecoveryLimits;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.ThreadBoundary;
import dev.recourse.internal.engine.Unwinding;
import dev.recourse.internal.util.Causes;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.internal.util.TypeNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The restarts that this thread can reach, innermost first. */
public final class RestartRegistry {
    /** A restart on offer. */
    public static final class Offer {
        private final Scope scope;
        private final Restart<?> restart;
        private final int index;
        private final boolean here;

        private Offer(Scope scope, Restart<?> restart, int index, boolean here) {
            this.scope = scope;
            this.restart = restart;
            this.index = index;
            this.here = here;
        }

        public Restart<?> restart() {
            return restart;
        }

        public Scope scope() {
            return scope;
        }

        /** How often the call that offers it has been run again through a restart. */
        public int repeats() {
            return scope instanceof RestartScope<?> offering ? offering.repeats() : 0;
        }
    }

    // It comes of what a handler chose for an item, and reaches that handler when the item's restarts are gone.
    private static final TypeNames LOST_TRANSACTION =
            new TypeNames("org.springframework.transaction.UnexpectedRollbackException");

    private RestartRegistry() {}

    /** Every name once. */
    public static List<String> available() {
        Set<String> names = new LinkedHashSet<>();
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent()) {
            offeredBy(scope).forEach(restart -> names.add(restart.name()));
        }
        names.removeIf(name -> find(name) == null);
        return List.copyOf(names);
    }

    /** Those that are on offer here, from the scopes inside this one, innermost first. */
    public static List<Restart<?>> offeredInside(Scope outer) {
        List<Restart<?>> offered = new ArrayList<>();
        for (Scope scope = ScopeStack.top(); scope != null && scope != outer; scope = scope.parent()) {
            if (Barrier.canUnwindTo(scope)) {
                offered.addAll(offeredBy(scope));
            }
        }
        return offered;
    }

    public static @Nullable Offer find(String name) {
        return find(name, false);
    }

    private static @Nullable Offer find(String name, boolean onAnyThread) {
        boolean here = true;
        RecoveryLimits limits = RecoveryLimits.NONE;
        for (Scope scope = ScopeStack.top(); scope != null && !Barrier.shields(scope); scope = scope.parent()) {
            here &= !(scope instanceof ThreadBoundary);
            limits = limits.and(limitsFrom(scope));
            List<? extends Restart<?>> restarts = offeredBy(scope);
            for (int i = 0; i < restarts.size(); i++) {
                if (restarts.get(i).name().equals(name) && (here || onAnyThread || errorCanReach(scope))) {
                    return restarts.get(i).isWithheldBy(limits) ? null : new Offer(scope, restarts.get(i), i, here);
                }
            }
        }
        return null;
    }

    /** What the failure at hand rules out for the outermost restarts of this thread. */
    public static RecoveryLimits limitsHere() {
        RecoveryLimits limits = RecoveryLimits.NONE;
        for (Scope scope = ScopeStack.top(); scope != null && !Barrier.shields(scope); scope = scope.parent()) {
            limits = limits.and(limitsFrom(scope));
        }
        return limits;
    }

    /** What is ruled out for the restarts of this scope and of those around it. */
    private static RecoveryLimits limitsFrom(Scope scope) {
        if (Commits.arePastIn(scope)) {
            return RecoveryLimits.COMMITTED;
        }
        return scope instanceof HandlerFrame frame && !frame.hasEnded()
                ? frame.signal().limits()
                : RecoveryLimits.NONE;
    }

    /**
     * Whether a restart may be missing only because of the place or the failure at hand. A handler cannot know that, so
     * its choice is no mistake.
     */
    static boolean isWithheld(String name, Signal signal) {
        if (Causes.any(signal.condition(), LOST_TRANSACTION)) {
            return find(name) == null;
        }
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent()) {
            if (Barrier.shields(scope) || limitsFrom(scope) != RecoveryLimits.NONE) {
                return find(name) == null;
            }
        }
        return false;
    }

    /** Nothing unwinds across a boundary, but an error fails the future or publisher that such a scope waits for. */
    private static boolean errorCanReach(Scope scope) {
        Signal signal = beingHandled();
        return scope.isPending() && signal != null && signal.isError();
    }

    private static @Nullable Signal beingHandled() {
        for (Scope scope = ScopeStack.top();
                scope != null && !(scope instanceof ThreadBoundary);
                scope = scope.parent()) {
            if (scope instanceof HandlerFrame frame && !frame.hasEnded()) {
                return frame.signal();
            }
        }
        return null;
    }

    /** Unwinds to a restart. */
    public static RuntimeException invoke(String name, @Nullable Object[] arguments) {
        Signal signal = beingHandled();
        Failure chosen = choose(name, arguments, signal == null ? null : signal.condition());
        return chosen.rethrow();
    }

    /** Starts the unwinding to a restart, or throws if it is not there or refuses the arguments. */
    static Failure choose(String name, @Nullable Object[] arguments, @Nullable Object condition) {
        Offer offer = find(name);
        if (offer == null) {
            String problem = find(name, true) == null
                    ? "There is no restart named " + name + ". "
                    : "The restart " + name + " was offered on another thread, and cannot unwind this one. ";
            throw SetupMistakes.illegalState(problem + describeAvailable());
        }
        check(name, offer.restart.refuse(arguments));
        Object payload =
                offer.scope instanceof RestartScope<?> scope ? scope.payload(offer.index, arguments) : arguments[0];
        Signal signal = beingHandled();
        boolean asThrown = offer.restart.takesErrorAsThrown() && signal != null && signal.isError();
        return offer.here && !asThrown
                ? new Unwinding(offer.scope, payload, condition, "the restart " + name).failure()
                : Failure.signalled((Throwable) Objects.requireNonNull(condition), offer.scope, payload);
    }

    static void check(String name, @Nullable String refusal) {
        if (refusal != null) {
            throw SetupMistakes.illegalArgument("The restart " + name + " " + refusal + ". " + describeAvailable());
        }
    }

    static String describeAvailable() {
        List<String> names = available();
        return names.isEmpty() ? "No restarts are available." : "Available: " + String.join(", ", names) + ".";
    }

    private static List<? extends Restart<?>> offeredBy(@Nullable Scope scope) {
        if (scope instanceof RestartScope<?> offering && !scope.hasEnded()) {
            return offering.restarts();
        }
        // A recoverable call needs no scope of its own: its restart matters only while a handler runs.
        Class<?> type = scope instanceof HandlerFrame frame && !scope.hasEnded()
                ? frame.signal().valueType()
                : null;
        return type == null ? List.of() : List.of(StandardRestarts.useValue(type, !type.isPrimitive()));
    }
}
