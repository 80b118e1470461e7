package dev.recourse.internal.diagnostics;

import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import java.util.ArrayDeque;
import java.util.Deque;

/** Sees to it that one condition gets one entry, although a thrown error is signalled anew in each scope it passes. */
final class LoggedErrors implements Scope.Attachment {
    // Code between two scopes can catch any number of errors. Only one that is still in flight matters.
    private static final int REMEMBERED = 16;

    private record Seen(Object error, Scope place) {}

    private final Deque<Seen> seen = new ArrayDeque<>(2);

    /** Whether the caller is the one to log this condition. */
    static boolean claim(Signal signal) {
        boolean first = !signal.logged && !signal.senderLogs;
        signal.logged = true;
        Scope top = ScopeStack.top();
        if (!first || top == null || !signal.isError()) {
            return first;
        }
        Scope outermost = top;
        while (outermost.parent() != null) {
            outermost = outermost.parent();
        }
        boolean fromInside =
                outermost.attachment(LoggedErrors.class, LoggedErrors::new).see(signal.condition(), top);
        return !fromInside || signal.origin() != Signal.Origin.THROW;
    }

    /** Whether it was last seen inside this place. Seen anywhere else, the same object has been thrown anew. */
    private synchronized boolean see(Object error, Scope place) {
        boolean fromInside = seen.stream().anyMatch(last -> last.error == error && isInside(last.place, place));
        seen.removeIf(last -> last.error == error);
        if (seen.size() == REMEMBERED) {
            seen.removeFirst();
        }
        seen.addLast(new Seen(error, place));
        return fromInside;
    }

    private static boolean isInside(Scope inner, Scope outer) {
        Scope scope = inner.parent();
        while (scope != null && scope != outer) {
            scope = scope.parent();
        }
        return scope != null;
    }
}
