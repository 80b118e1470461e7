package dev.recourse.internal.policy;

import dev.recourse.Block;
import dev.recourse.Policy;
import dev.recourse.Step;
import dev.recourse.VoidBlock;
import dev.recourse.internal.BlockRun;
import dev.recourse.internal.Lists;
import dev.recourse.internal.Scope;
import dev.recourse.internal.SetupMistakes;
import dev.recourse.internal.Unchecked;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Policy}. */
public final class Rules implements Policy {
    private final String name;
    private final List<Rule> rules;
    private final boolean exits;

    private Rules(String name, List<Rule> rules) {
        this.name = name;
        this.rules = rules;
        this.exits = rules.stream().anyMatch(rule -> rule.has(Verb.EXIT));
    }

    public static Rules named(String name) {
        if (Objects.requireNonNull(name, "name").isBlank()) {
            throw SetupMistakes.illegalArgument("A policy needs a name.");
        }
        return new Rules(name, List.of());
    }

    /** The inside of a policy. */
    public static Rules of(Policy policy) {
        if (policy instanceof Rules rules) {
            return rules;
        }
        throw SetupMistakes.illegalArgument("Do not implement Policy. Build one with Policy.define.");
    }

    /** Whether it has an {@code exit}, so that its scope needs an empty value. */
    public boolean exits() {
        return exits;
    }

    /** The scope for one call. The supplier gives the result after an {@code exit}, and is asked only then. */
    public Scope open(Supplier<? extends @Nullable Object> empty) {
        return new PolicyScope(name, rules, empty);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Policy when(Class<?> type, Step... then) {
        return and(When.of(type), then);
    }

    @Override
    public Policy when(String when, String... then) {
        return when(when, Arrays.asList(then), Thread.currentThread().getContextClassLoader());
    }

    @Override
    public Policy when(String when, List<String> then, @Nullable ClassLoader loader) {
        return and(RuleParser.parse(name, when, then, loader));
    }

    @Override
    public Policy whenError(Step... then) {
        return and(When.ERROR, then);
    }

    @Override
    public Policy whenWarning(Step... then) {
        return and(When.WARNING, then);
    }

    @Override
    public Policy whenMessage(Step... then) {
        return and(When.MESSAGE, then);
    }

    @Override
    public Policy whenAny(Step... then) {
        return and(When.ANY, then);
    }

    @Override
    public Policy whenOther(Step... then) {
        return and(When.OTHER, then);
    }

    private Policy and(When when, Step[] then) {
        return and(new Rule(when, Stream.of(then).map(Rules::move).toList()));
    }

    private Policy and(Rule rule) {
        RuleCheck.check(name, rules, rule);
        return new Rules(name, Lists.append(rules, rule));
    }

    private static Move move(Step step) {
        if (Objects.requireNonNull(step, "step") instanceof Move move) {
            return move;
        }
        throw SetupMistakes.illegalArgument("Do not implement Step. Get one from its static methods.");
    }

    @Override
    public <T extends @Nullable Object, X extends Exception> T call(Block<T, X> block) throws X {
        refuseExit("callOrElse, or run");
        return BlockRun.within(open(() -> null), block);
    }

    @Override
    public <T extends @Nullable Object, X extends Exception> T callOrElse(T onExit, Block<? extends T, X> block)
            throws X {
        return BlockRun.within(open(() -> onExit), block);
    }

    @Override
    public <X extends Exception> void run(VoidBlock<X> block) throws X {
        BlockRun.within(open(() -> null), BlockRun.valueless(block));
    }

    @Override
    public <A extends @Nullable Object, R extends @Nullable Object> Function<A, R> wrap(Function<A, R> function) {
        refuseExit("wrapOrElse");
        return wrapOrElse(Unchecked.<R>cast(null), function);
    }

    @Override
    public <A extends @Nullable Object, R extends @Nullable Object> Function<A, R> wrapOrElse(
            R onExit, Function<A, ? extends R> function) {
        Objects.requireNonNull(function, "function");
        return argument -> callOrElse(onExit, () -> function.apply(argument));
    }

    private void refuseExit(String remedy) {
        if (exits) {
            throw SetupMistakes.illegalState(
                    "Policy " + name + " has an exit step, so it needs a value to exit with. Use " + remedy + ".");
        }
    }

    @Override
    public String toString() {
        return "Policy " + name + " " + rules;
    }
}
