package dev.recourse.internal;

/** Lets a transaction between the halves of a plan know, before it ends, what will become of an exception. */
public final class Recovery {

    private Recovery() {}

    /**
     * Whether the innermost call may go on after its body throws this. A restart counts, since it is chosen only later.
     *
     * <p>The call must have no calling handlers, which would run. The outer half of a plan has none.
     */
    public static boolean isAhead(Throwable thrown) {
        Scope top = ScopeStack.top();
        for (Scope scope = top; scope != null && top != null && scope.run == top.run; scope = scope.parent) {
            if (takes(scope, Signal.thrown(thrown))) {
                return true;
            }
        }
        return false;
    }

    private static boolean takes(Scope scope, Signal signal) {
        if (scope instanceof DeferrableScope) {
            return signal.isOrdinaryError() && ScopeStack.innermost(DeferScope.class) != null;
        }
        return scope instanceof RestartScope<?> || scope.handle(signal) != null;
    }
}
