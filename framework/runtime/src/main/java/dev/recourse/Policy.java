package dev.recourse;

import dev.recourse.internal.policy.DefaultPolicy;
import dev.recourse.spi.PolicyStep;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A named list of rules, each of which says which conditions it takes and which {@link Step steps} follow. It is
 * immutable, and can be kept and shared between threads. Do not implement this.
 *
 * <p>A policy is a calling handler. The rules that match run in the order written until a step decides; if none does,
 * the condition goes on outward. An {@link Error}, an interrupt or a cancellation matches only a rule that names its
 * class.
 *
 * <p>Adding a rule throws an {@link IllegalArgumentException} if the rule or one of its steps can never take effect.
 */
public interface Policy {
    /** A policy with this name and no rules yet. To look one up, see {@link Policies}. */
    static Policy define(String name) {
        return DefaultPolicy.named(name);
    }

    /** The name by which {@code @UsePolicy} and {@link Policies} know it. */
    String name();

    /** Lets the rules that are added from now on name these steps of your own. */
    default Policy withSteps(List<? extends PolicyStep> steps) {
        return DefaultPolicy.of(this).withSteps(steps);
    }

    /** Adds a rule for the conditions or exceptions of a type. */
    Policy when(Class<?> type, Step... then);

    /** Adds a rule in the words of {@code application.yml}. A class is looked up with the context class loader. */
    Policy when(String when, String... then);

    /** Adds a rule in the words of {@code application.yml}. A class is looked up with the given loader. */
    Policy when(String when, List<String> then, @Nullable ClassLoader loader);

    /** Adds a rule for errors, signalled or thrown. */
    Policy whenError(Step... then);

    /** Adds a rule for warnings. */
    Policy whenWarning(Step... then);

    /** Adds a rule for messages. */
    Policy whenMessage(Step... then);

    /** Adds a rule for every condition. */
    Policy whenAny(Step... then);

    /** Adds a rule for what no other rule of this policy matches, wherever that rule stands. */
    Policy whenOther(Step... then);

    /**
     * Runs a block under this policy.
     *
     * @throws IllegalStateException before the block runs, if the policy has an {@link Step#exit} and so needs
     *     {@link #callOrElse}
     */
    <T extends @Nullable Object, X extends Exception> T call(Block<T, X> block) throws X;

    /** Runs a block under this policy. After an {@link Step#exit}, the result is {@code onExit}. */
    <T extends @Nullable Object, X extends Exception> T callOrElse(T onExit, Block<? extends T, X> block) throws X;

    /** As {@link #call}, without a result, so the policy may exit. */
    <X extends Exception> void run(VoidBlock<X> block) throws X;

    /** A function that runs each call of the given one as {@link #call} does, and is refused when that would be. */
    <A extends @Nullable Object, R extends @Nullable Object> Function<A, R> wrap(Function<A, R> function);

    /** A function that runs each call of the given one as {@link #callOrElse} does. */
    <A extends @Nullable Object, R extends @Nullable Object> Function<A, R> wrapOrElse(
            R onExit, Function<A, ? extends R> function);
}
