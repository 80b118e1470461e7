package dev.recourse.internal.policy;

import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Forecast;
import dev.recourse.internal.engine.Listeners;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.internal.scope.CaptureScope;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows each condition to the rules of a policy. */
public final class PolicyScope extends Scope {
    private final String name;
    private final List<Rule> rules;
    private final Supplier<? extends @Nullable Object> empty;

    private volatile @Nullable DroppedErrors dropped;
    private @Nullable IdentityHashMap<DefaultStep, Integer> skips;

    PolicyScope(String name, List<Rule> rules, Supplier<? extends @Nullable Object> empty) {
        this.name = name;
        this.rules = rules;
        this.empty = empty;
    }

    String name() {
        return name;
    }

    @Override
    protected @Nullable Verdict handle(Signal signal) {
        for (Rule rule : rules) {
            if (applies(rule, signal)) {
                RuleExecution treatment = new RuleExecution(this, signal, rule.steps());
                Verdict verdict = treatment.run();
                if (verdict != null || treatment.isRaised()) {
                    return verdict;
                }
            }
        }
        return null;
    }

    private boolean applies(Rule rule, Signal signal) {
        return rule.when().matches(signal) && (rule.when() != RuleSelector.OTHER || isOther(signal));
    }

    @Override
    protected Forecast forecast(Signal signal) {
        SignalKind kind = SignalKind.of(signal);
        StepType deciding = rules.stream()
                .filter(rule -> applies(rule, signal))
                .flatMap(rule -> rule.steps().stream())
                .map(DefaultStep::verb)
                .filter(verb -> verb.endsRules(kind))
                .findFirst()
                .orElse(StepType.RAISE);
        if (deciding == StepType.RAISE) {
            return Forecast.PASSES;
        }
        return deciding == StepType.TO_ERROR || signal.isError() ? Forecast.FAILS : Forecast.ENDS;
    }

    private boolean isOther(Signal signal) {
        return rules.stream()
                .noneMatch(
                        rule -> rule.when() != RuleSelector.OTHER && rule.when().matches(signal));
    }

    @Override
    protected Failure failed(Failure failure) {
        Failure result = failure.isNew() ? passing(failure) : failure;
        if (!result.isBoundFor(this)) {
            reportDropped();
        }
        return result;
    }

    private Failure passing(Failure failure) {
        Signal signal = failure.signal();
        if (handle(signal) instanceof Failure decided) {
            Listeners.decided(signal, decided);
            return decided;
        }
        CaptureScope.passingOn(signal);
        return failure;
    }

    @Override
    protected @Nullable Object arrived(Failure failure) {
        end();
        reportDropped();
        return empty.get();
    }

    @Override
    protected @Nullable Object returned(@Nullable Object value) {
        reportDropped();
        return value;
    }

    private void reportDropped() {
        DroppedErrors errors = dropped;
        if (errors != null) {
            errors.report(name);
        }
    }

    synchronized void countDropped(Object error) {
        DroppedErrors errors = dropped == null ? new DroppedErrors() : dropped;
        errors.add(error);
        dropped = errors;
    }

    /** Counts one use of a {@code skip=N}; false if it has had them all. */
    synchronized boolean takeSkip(DefaultStep step) {
        if (skips == null) {
            skips = new IdentityHashMap<>();
        }
        int taken = skips.getOrDefault(step, 0);
        skips.put(step, Math.min(taken + 1, step.limit()));
        return taken < step.limit();
    }

    /** Undoes {@link #takeSkip} for a skip that did not happen. */
    synchronized void returnSkip(DefaultStep step) {
        Objects.requireNonNull(skips).merge(step, -1, Integer::sum);
    }

    @Override
    public List<String> describe() {
        return rules.stream().map(rule -> "policy " + name + ": " + rule).toList();
    }
}
