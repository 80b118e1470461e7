package dev.recourse.internal.policy;

import dev.recourse.internal.CaptureScope;
import dev.recourse.internal.Failure;
import dev.recourse.internal.Forecast;
import dev.recourse.internal.Listeners;
import dev.recourse.internal.Scope;
import dev.recourse.internal.Signal;
import dev.recourse.internal.Verdict;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows each condition to the rules of a policy. */
final class PolicyScope extends Scope {
    private final String name;
    private final List<Rule> rules;
    private final Supplier<? extends @Nullable Object> empty;

    private volatile @Nullable DroppedErrors dropped;
    private @Nullable IdentityHashMap<Move, Integer> skips;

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
                Treatment treatment = new Treatment(this, signal, rule.steps());
                Verdict verdict = treatment.run();
                if (verdict != null || treatment.isRaised()) {
                    return verdict;
                }
            }
        }
        return null;
    }

    private boolean applies(Rule rule, Signal signal) {
        return rule.when().matches(signal) && (rule.when() != When.OTHER || isOther(signal));
    }

    @Override
    protected Forecast forecast(Signal signal) {
        Kind kind = Kind.of(signal);
        Verb deciding = rules.stream()
                .filter(rule -> applies(rule, signal))
                .flatMap(rule -> rule.steps().stream())
                .map(Move::verb)
                .filter(verb -> verb.endsRules(kind))
                .findFirst()
                .orElse(Verb.RAISE);
        if (deciding == Verb.RAISE) {
            return Forecast.PASSES;
        }
        return deciding == Verb.TO_ERROR || signal.isError() ? Forecast.FAILS : Forecast.ENDS;
    }

    private boolean isOther(Signal signal) {
        return rules.stream()
                .noneMatch(rule -> rule.when() != When.OTHER && rule.when().matches(signal));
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
    synchronized boolean takeSkip(Move step) {
        if (skips == null) {
            skips = new IdentityHashMap<>();
        }
        int taken = skips.getOrDefault(step, 0);
        skips.put(step, Math.min(taken + 1, step.limit()));
        return taken < step.limit();
    }

    /** Undoes {@link #takeSkip} for a skip that did not happen. */
    synchronized void returnSkip(Move step) {
        Objects.requireNonNull(skips).merge(step, -1, Integer::sum);
    }

    @Override
    public List<String> describe() {
        return rules.stream().map(rule -> "policy " + name + ": " + rule).toList();
    }
}
