package dev.recourse.spi;

import dev.recourse.Resolution;
import org.jspecify.annotations.Nullable;

/**
 * A policy step of your own. In Spring, declare it as a bean, and write its name in {@code application.yml}. In code, use
 * {@link dev.recourse.Step#of} or {@link dev.recourse.Policy#withSteps}.
 */
public interface PolicyStep {
    /** The word for it, such as {@code quarantine}. It must not be that of a built-in step. */
    String name();

    /**
     * Runs at the signal point, as a calling handler does. If it declines, or chooses a restart that is not on offer, the
     * rule's next step runs. So ask {@link dev.recourse.Restarts#isAvailable} before doing what must not be done in vain.
     * An error that it decides about counts as reported, and not as dropped.
     *
     * @param argument the text after {@code =} in the rule; null if there is none
     */
    Resolution apply(Object condition, @Nullable String argument);

    /**
     * Whether it must also see an error at commit. A method whose policy has such a step runs that policy, and its calling
     * handlers, outside its retries and its transaction.
     */
    default boolean seesCommitErrors() {
        return false;
    }
}
