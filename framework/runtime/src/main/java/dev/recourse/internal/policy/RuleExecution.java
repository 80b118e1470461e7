package dev.recourse.internal.policy;

import dev.recourse.Conditions;
import dev.recourse.Message;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.engine.Barrier;
import dev.recourse.internal.engine.Explanation;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Signals;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.internal.restart.DefaultResolution;
import dev.recourse.internal.restart.RestartRegistry;
import dev.recourse.internal.scope.CaptureScope;
import dev.recourse.internal.scope.DeferScope;
import dev.recourse.internal.scope.StrictScope;
import dev.recourse.internal.text.TextOrigins;
import dev.recourse.internal.util.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the steps of one rule for one condition. */
final class RuleExecution {
    private static final DefaultStep SKIP = DefaultStep.of(StepType.SKIP);
    private static final DefaultStep RETURN = DefaultStep.of(StepType.MUFFLE);

    private final PolicyScope scope;
    private final Signal signal;
    private final SignalKind kind;
    private final List<DefaultStep> steps;

    // Set once the condition has been deferred or converted. Only observers and this step run after that.
    private @Nullable DefaultStep wayOn;
    private boolean raised;

    RuleExecution(PolicyScope scope, Signal signal, List<DefaultStep> steps) {
        this.scope = scope;
        this.signal = signal;
        this.kind = SignalKind.of(signal);
        this.steps = steps;
    }

    /** Null if no step has decided. */
    @Nullable
    Verdict run() {
        for (int i = 0; i < steps.size() && !raised; i++) {
            DefaultStep step = steps.get(i);
            if (step.verb().worksOn(kind) && (wayOn == null || step.verb().observes())) {
                Verdict verdict = step.verb().disposes() ? dispose(step.verb(), i) : act(step);
                if (verdict != null) {
                    return verdict;
                }
            }
        }
        return wayOn == null ? null : act(wayOn);
    }

    /** Whether the condition is to leave the policy as it is. */
    boolean isRaised() {
        return raised;
    }

    private @Nullable Verdict act(DefaultStep step) {
        switch (step.verb()) {
            case LOG -> Log.byPolicy(scope.name(), signal);
            case COLLECT -> collect();
            case RAISE -> raised = true;
            case CUSTOM -> {
                return signal.ask(scope, asked -> {
                    Resolution chosen = step.askCustom(asked.condition());
                    return chosen == null ? null : asked.resolve(chosen);
                });
            }
            default -> {
                return countingDrop(step, decide(step));
            }
        }
        return null;
    }

    private @Nullable Verdict countingDrop(DefaultStep step, @Nullable Verdict verdict) {
        boolean goesOn = verdict instanceof Verdict.Resume
                || (verdict instanceof Failure failure && failure.condition() == signal.condition());
        if (goesOn
                && kind == SignalKind.ERROR
                && wayOn == null
                && !signal.isRecorded()
                && !repeats(step)
                && !step.restart().equals(DefaultResolution.PARK)) {
            scope.countDropped(signal.condition());
        }
        return verdict;
    }

    private static boolean repeats(DefaultStep step) {
        RestartRegistry.Offer offer = step.offer();
        // A split call runs its item again to use a value, but the error is dropped all the same.
        return offer != null && offer.restart().repeats() && step.verb() != StepType.USE_VALUE;
    }

    private @Nullable Verdict decide(DefaultStep step) {
        return switch (step.verb()) {
            case MUFFLE -> Verdict.RETURN;
            case EXIT -> signal.limits().unrelated() ? null : signal.exitTo(scope, null);
            case TO_ERROR -> Signals.stop(StrictScope.errorFor(signal));
            default ->
                signal.ask(scope, asked -> {
                    RestartRegistry.Offer offer = step.offer();
                    return offer == null || (step != wayOn && !admits(step))
                            ? null
                            : asked.resolve(step.take(offer.restart()));
                });
        };
    }

    /** Counts a step that has a limit; false once that is reached. */
    private boolean admits(DefaultStep step) {
        if (!step.isLimitedSkip() || scope.takeSkip(step)) {
            return true;
        }
        if (signal.condition() instanceof Throwable error) {
            Explanation.attach(
                    error, "The policy " + scope.name() + " did not skip this, because it has reached " + step + ".");
        }
        return false;
    }

    private void collect() {
        for (Scope outer = scope; outer != null; outer = outer.outer()) {
            if (outer instanceof CaptureScope capture && capture.collect(signal)) {
                return;
            }
        }
    }

    /** Defers or converts the condition, but only once it is certain that the work can go on. */
    private @Nullable Verdict dispose(StepType verb, int index) {
        List<DefaultStep> ways = new ArrayList<>(steps.subList(index + 1, steps.size()));
        ways.removeIf(step -> !step.verb().goesOn() || !step.verb().worksOn(kind));
        if (kind != SignalKind.ERROR || signal.origin() == Signal.Origin.DEFER) {
            ways.add(RETURN);
        } else if (ways.stream().noneMatch(DefaultStep::isLimitedSkip)) {
            ways.add(SKIP);
        }
        for (DefaultStep way : ways) {
            Scope landing = landing(way);
            if (landing == null || !admits(way)) {
                continue;
            }
            Verdict verdict = verb == StepType.DEFER ? defer(landing) : convert(verb);
            if (verdict != null) {
                wayOn = way;
                return verdict instanceof Failure ? verdict : null;
            }
            if (way.isLimitedSkip()) {
                scope.returnSkip(way);
            }
        }
        return null;
    }

    /** The innermost scope that is still there after this way on; null if the way is not open. */
    private @Nullable Scope landing(DefaultStep way) {
        if (way.verb() == StepType.MUFFLE || (way.verb() == StepType.USE_VALUE && signal.valueType() != null)) {
            return ScopeStack.top();
        }
        if (way.verb() == StepType.EXIT) {
            return Barrier.canUnwindTo(scope) && !signal.limits().unrelated() ? scope : null;
        }
        RestartRegistry.Offer offer = way.offer();
        return offer == null || offer.restart().isWithheldBy(signal.limits()) ? null : offer.scope();
    }

    private @Nullable Verdict defer(Scope landing) {
        // A block that the way on would leave could never report the error.
        for (Scope outer = landing; outer != null && signal.isOrdinaryError(); outer = outer.outer()) {
            if (outer instanceof DeferScope block && !block.hasEnded()) {
                return block.record(signal);
            }
        }
        return null;
    }

    private @Nullable Verdict convert(StepType verb) {
        return signal.ask(scope, asked -> {
            String text = Texts.of(asked.condition());
            if (verb == StepType.TO_WARNING) {
                Conditions.warn(TextOrigins.copied(Warning.of(text), List.of(asked.condition())));
            } else {
                Conditions.inform(TextOrigins.copied(Message.of(text), List.of(asked.condition())));
            }
            return Verdict.RETURN;
        });
    }
}
