package dev.recourse.internal.policy;

import dev.recourse.internal.CaptureScope;
import dev.recourse.internal.Failure;
import dev.recourse.internal.Listeners;
import dev.recourse.internal.Scope;
import dev.recourse.internal.Signal;
import dev.recourse.internal.Verdict;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows each condition to the rules of a policy. */
final class PolicyScope extends Scope {
    private final String name;
    private final List<Rule> rules;
    private final Supplier<? extends @Nullable Object> empty;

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
            if (rule.when().matches(signal) && (rule.when() != When.OTHER || isOther(signal))) {
                Treatment treatment = new Treatment(this, signal, rule.steps());
                Verdict verdict = treatment.run();
                if (verdict != null || treatment.isRaised()) {
                    return verdict;
                }
            }
        }
        return null;
    }

    private boolean isOther(Signal signal) {
        return rules.stream()
                .noneMatch(rule -> rule.when() != When.OTHER && rule.when().matches(signal));
    }

    @Override
    protected Failure failed(Failure failure) {
        if (!failure.isNew()) {
            return failure;
        }
        Signal signal = new Signal(failure.thrown(), Signal.Origin.THROW, null);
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
        return empty.get();
    }

    @Override
    public List<String> describe() {
        return rules.stream().map(rule -> "policy " + name + ": " + rule).toList();
    }
}
