package dev.recourse.internal;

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

        private Offer(Scope scope, Restart<?> restart, int index) {
            this.scope = scope;
            this.restart = restart;
            this.index = index;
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

    private RestartRegistry() {}

    /** Every name once. */
    public static List<String> available() {
        Set<String> names = new LinkedHashSet<>();
        for (Scope scope = ScopeStack.top(); isOnThisThread(scope); scope = Objects.requireNonNull(scope).parent) {
            offeredBy(scope).forEach(restart -> names.add(restart.name()));
        }
        return List.copyOf(names);
    }

    public static @Nullable Offer find(String name) {
        return find(name, false);
    }

    private static @Nullable Offer find(String name, boolean onAnyThread) {
        for (Scope scope = ScopeStack.top();
                scope != null && (onAnyThread || isOnThisThread(scope));
                scope = scope.parent) {
            List<? extends Restart<?>> restarts = offeredBy(scope);
            for (int i = 0; i < restarts.size(); i++) {
                if (restarts.get(i).name().equals(name)) {
                    return new Offer(scope, restarts.get(i), i);
                }
            }
        }
        return null;
    }

    /** Unwinds to a restart. */
    public static RuntimeException invoke(String name, @Nullable Object[] arguments) {
        Object condition = null;
        for (Scope scope = ScopeStack.top(); scope != null && condition == null; scope = scope.parent) {
            condition =
                    scope instanceof Mask mask && !mask.ended ? mask.signal().condition() : null;
        }
        return Unchecked.rethrow(choose(name, arguments, condition).thrown());
    }

    /** Starts the unwinding to a restart, or throws if it is not there or refuses the arguments. */
    static Failure choose(String name, @Nullable Object[] arguments, @Nullable Object condition) {
        Offer offer = find(name);
        if (offer == null) {
            String problem = find(name, true) == null
                    ? "There is no restart named " + name + ". "
                    : "The restart " + name + " was offered on another thread, and cannot unwind this one. ";
            throw new IllegalStateException(problem + describeAvailable());
        }
        check(name, offer.restart.refuse(arguments));
        Object payload =
                offer.scope instanceof RestartScope<?> scope ? scope.payload(offer.index, arguments) : arguments[0];
        return new Jump(offer.scope, payload, condition, "the restart " + name).failure();
    }

    static void check(String name, @Nullable String refusal) {
        if (refusal != null) {
            throw new IllegalArgumentException("The restart " + name + " " + refusal + ". " + describeAvailable());
        }
    }

    static String describeAvailable() {
        List<String> names = available();
        return names.isEmpty() ? "No restarts are available." : "Available: " + String.join(", ", names) + ".";
    }

    private static boolean isOnThisThread(@Nullable Scope scope) {
        return scope != null && !(scope instanceof Boundary);
    }

    private static List<? extends Restart<?>> offeredBy(@Nullable Scope scope) {
        if (scope instanceof RestartScope<?> offering && !scope.ended) {
            return offering.restarts();
        }
        // A recoverable call needs no scope of its own: its restart matters only while a handler runs.
        Class<?> type =
                scope instanceof Mask mask && !scope.ended ? mask.signal().valueType() : null;
        return type == null ? List.of() : List.of(StandardRestarts.useValue(type, !type.isPrimitive()));
    }
}
