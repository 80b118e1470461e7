package dev.recourse.internal.policy;

import dev.recourse.Conditions;
import dev.recourse.Message;
import dev.recourse.Warning;
import dev.recourse.internal.Barrier;
import dev.recourse.internal.CaptureScope;
import dev.recourse.internal.DeferScope;
import dev.recourse.internal.Explanation;
import dev.recourse.internal.Failure;
import dev.recourse.internal.Log;
import dev.recourse.internal.RestartRegistry;
import dev.recourse.internal.Scope;
import dev.recourse.internal.ScopeStack;
import dev.recourse.internal.Signal;
import dev.recourse.internal.Signals;
import dev.recourse.internal.Texts;
import dev.recourse.internal.Verdict;
import dev.recourse.internal.text.TextOrigins;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the steps of one rule for one condition. */
final class Treatment {
    private static final Move SKIP = Move.of(Verb.SKIP);
    private static final Move RETURN = Move.of(Verb.MUFFLE);

    private final PolicyScope scope;
    private final Signal signal;
    private final Kind kind;
    private final List<Move> steps;

    // Set once the condition has been deferred or converted. Only observers and this step run after that.
    private @Nullable Move wayOn;
    private boolean raised;

    Treatment(PolicyScope scope, Signal signal, List<Move> steps) {
        this.scope = scope;
        this.signal = signal;
        this.kind = Kind.of(signal);
        this.steps = steps;
    }

    /** Null if no step has decided. */
    @Nullable
    Verdict run() {
        for (int i = 0; i < steps.size() && !raised; i++) {
            Move step = steps.get(i);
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

    private @Nullable Verdict act(Move step) {
        switch (step.verb()) {
            case LOG -> Log.byPolicy(scope.name(), signal);
            case COLLECT -> collect();
            case RAISE -> raised = true;
            default -> {
                return countingDrop(step, decide(step));
            }
        }
        return null;
    }

    private @Nullable Verdict countingDrop(Move step, @Nullable Verdict verdict) {
        boolean goesOn = verdict instanceof Verdict.Resume
                || (verdict instanceof Failure failure && failure.condition() == signal.condition());
        if (goesOn && kind == Kind.ERROR && wayOn == null && !signal.isRecorded() && !repeats(step)) {
            scope.countDropped(signal.condition());
        }
        return verdict;
    }

    private static boolean repeats(Move step) {
        RestartRegistry.Offer offer = step.offer();
        // A split call runs its item again to use a value, but the error is dropped all the same.
        return offer != null && offer.restart().repeats() && step.verb() != Verb.USE_VALUE;
    }

    private @Nullable Verdict decide(Move step) {
        return switch (step.verb()) {
            case MUFFLE -> Verdict.RETURN;
            case EXIT -> signal.limits().unrelated() ? null : signal.exitTo(scope, null);
            case TO_ERROR -> Signals.stop(signal.asError());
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
    private boolean admits(Move step) {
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
    private @Nullable Verdict dispose(Verb verb, int index) {
        List<Move> ways = new ArrayList<>(steps.subList(index + 1, steps.size()));
        ways.removeIf(step -> !step.verb().goesOn() || !step.verb().worksOn(kind));
        if (kind != Kind.ERROR || signal.origin() == Signal.Origin.DEFER) {
            ways.add(RETURN);
        } else if (ways.stream().noneMatch(Move::isLimitedSkip)) {
            ways.add(SKIP);
        }
        for (Move way : ways) {
            Scope landing = landing(way);
            if (landing == null || !admits(way)) {
                continue;
            }
            Verdict verdict = verb == Verb.DEFER ? defer(landing) : convert(verb);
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
    private @Nullable Scope landing(Move way) {
        if (way.verb() == Verb.MUFFLE || (way.verb() == Verb.USE_VALUE && signal.valueType() != null)) {
            return ScopeStack.top();
        }
        if (way.verb() == Verb.EXIT) {
            return Barrier.canUnwindTo(scope) && !signal.limits().unrelated() ? scope : null;
        }
        RestartRegistry.Offer offer = way.offer();
        return offer == null || signal.limits().withholds(offer.restart()) ? null : offer.scope();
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

    private @Nullable Verdict convert(Verb verb) {
        return signal.ask(scope, asked -> {
            String text = Texts.of(asked.condition());
            if (verb == Verb.TO_WARNING) {
                Conditions.warn(TextOrigins.copied(Warning.of(text), List.of(asked.condition())));
            } else {
                Conditions.inform(TextOrigins.copied(Message.of(text), List.of(asked.condition())));
            }
            return Verdict.RETURN;
        });
    }
}
