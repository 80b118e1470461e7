package dev.recourse.internal.policy;

import dev.recourse.Block;
import dev.recourse.Policy;
import dev.recourse.Step;
import dev.recourse.VoidBlock;
import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.util.Lists;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.internal.util.Unchecked;
import dev.recourse.spi.PolicyStep;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Policy}. */
public final class DefaultPolicy implements Policy {
    private final String name;
    private final List<Rule> rules;
    private final boolean exits;
    private final Map<String, PolicyStep> customSteps;

    private DefaultPolicy(String name, List<Rule> rules, Map<String, PolicyStep> customSteps) {
        this.customSteps = customSteps;
        this.name = name;
        this.rules = rules;
        this.exits = rules.stream().anyMatch(rule -> rule.has(StepType.EXIT));
    }

    public static DefaultPolicy named(String name) {
        if (Objects.requireNonNull(name, "name").isBlank()) {
            throw SetupMistakes.illegalArgument("A policy needs a name.");
        }
        return new DefaultPolicy(name, List.of(), Map.of());
    }

    /** The inside of a policy. */
    public static DefaultPolicy of(Policy policy) {
        if (policy instanceof DefaultPolicy rules) {
            return rules;
        }
        throw SetupMistakes.illegalArgument("Do not implement Policy. Build one with Policy.define.");
    }

    /** Whether it has an {@code exit}, so that its scope needs an empty value. */
    public boolean exits() {
        return exits;
    }

    /** The words of its steps. */
    public Set<String> stepWords() {
        return steps().map(DefaultStep::word).collect(Collectors.toUnmodifiableSet());
    }

    /** Whether one of its steps must see an error at commit. */
    public boolean seesCommitErrors() {
        return steps().map(DefaultStep::custom).anyMatch(step -> step != null && step.seesCommitErrors());
    }

    private Stream<DefaultStep> steps() {
        return rules.stream().flatMap(rule -> rule.steps().stream());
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
    public Policy withSteps(List<? extends PolicyStep> steps) {
        return new DefaultPolicy(name, rules, RuleParser.withSteps(customSteps, steps));
    }

    @Override
    public Policy when(Class<?> type, Step... then) {
        return and(RuleSelector.of(type), then);
    }

    @Override
    public Policy when(String when, String... then) {
        return when(when, Arrays.asList(then), Thread.currentThread().getContextClassLoader());
    }

    @Override
    public Policy when(String when, List<String> then, @Nullable ClassLoader loader) {
        return and(RuleParser.parse(name, when, then, loader, customSteps));
    }

    @Override
    public Policy whenError(Step... then) {
        return and(RuleSelector.ERROR, then);
    }

    @Override
    public Policy whenWarning(Step... then) {
        return and(RuleSelector.WARNING, then);
    }

    @Override
    public Policy whenMessage(Step... then) {
        return and(RuleSelector.MESSAGE, then);
    }

    @Override
    public Policy whenAny(Step... then) {
        return and(RuleSelector.ANY, then);
    }

    @Override
    public Policy whenOther(Step... then) {
        return and(RuleSelector.OTHER, then);
    }

    private Policy and(RuleSelector when, Step[] then) {
        return and(new Rule(when, Stream.of(then).map(DefaultPolicy::ours).toList()));
    }

    private Policy and(Rule rule) {
        RuleCheck.check(name, rules, rule);
        return new DefaultPolicy(name, Lists.append(rules, rule), customSteps);
    }

    private static DefaultStep ours(Step step) {
        if (Objects.requireNonNull(step, "step") instanceof DefaultStep ours) {
            return ours;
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
