package dev.recourse.internal;

import org.jspecify.annotations.Nullable;

/** What other libraries kept on the thread of a call, such as its user, for work of that call that runs later. */
public interface CallerState {
    CallerState NONE = subscriberContext -> () -> {};

    /**
     * Gives this thread that state in place of its own, and returns what undoes that.
     *
     * @param subscriberContext the Reactor context of the subscription that the work is for, whose values win
     */
    Runnable enter(@Nullable Object subscriberContext);
}
