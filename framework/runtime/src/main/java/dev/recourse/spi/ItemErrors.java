package dev.recourse.spi;

import dev.recourse.internal.engine.RecoveryLimits;
import dev.recourse.internal.restart.RestartRegistry;
import dev.recourse.internal.split.ItemFaults;
import java.util.List;

/** Lets a step that sets items aside tell their errors from those that would hit any item. */
public final class ItemErrors {
    private ItemErrors() {}

    /**
     * Whether the condition that a handler or step is being asked about can be the fault of the item at hand. An outage, a
     * mistake in the set-up and an error after a commit are not. These are the errors that {@link dev.recourse.Split} splits for.
     */
    public static boolean includes(Object condition) {
        return RestartRegistry.limitsHere().equals(RecoveryLimits.NONE)
                && new ItemFaults(List.of(), List.of()).test(condition);
    }
}
