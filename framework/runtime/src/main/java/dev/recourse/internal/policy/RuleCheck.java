package dev.recourse.internal.policy;

import dev.recourse.internal.engine.Matching;
import dev.recourse.internal.restart.DefaultResolution;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses a rule or a step that can never take effect. */
final class RuleCheck {
    private final RuleLocation place;
    private final RuleSelector when;

    private RuleCheck(String policy, RuleSelector when) {
        this.place = new RuleLocation(policy, when.word());
        this.when = when;
    }

    static void check(String policy, List<Rule> earlier, Rule rule) {
        RuleCheck check = new RuleCheck(policy, rule.when());
        check.checkType();
        check.checkSteps(rule.steps());
        check.checkReached(earlier);
    }

    private void checkType() {
        if (when.kinds().isEmpty()) {
            throw place.mistake(
                    "this class is never signalled", "Name an exception, or a type that implements Condition.");
        }
    }

    private void checkSteps(List<DefaultStep> steps) {
        if (steps.isEmpty()) {
            throw place.mistake(
                    "the rule has no steps", "Give it at least one. To pass the condition on as it is, use raise.");
        }
        Set<SignalKind> left = EnumSet.copyOf(when.kinds());
        Set<String> seen = new HashSet<>();
        DefaultStep decider = null;
        for (DefaultStep step : steps) {
            checkWorks(step);
            if (left.stream().noneMatch(step.verb()::worksOn)) {
                throw place.mistake(
                        step + " is never reached, because " + decider + " has decided by then",
                        "Remove it, or put it before " + decider + ".");
            }
            if (!seen.add(step.word() + step.restart()) && step.custom() == null) {
                throw place.mistake(step.verb().word() + " is given twice", "Remove one.");
            }
            if (left.removeIf(step.verb()::endsSteps)) {
                decider = step;
            }
        }
    }

    private void checkWorks(DefaultStep step) {
        StepType verb = step.verb();
        if (when.kinds().stream().noneMatch(verb::worksOn)) {
            throw switch (verb) {
                case MUFFLE -> place.mistake("an error cannot be muffled", "Use skip, use-value, defer or exit.");
                case DEFER ->
                    place.mistake(
                            "only an error can be deferred",
                            "Use collect, or to-error with a rule that defers the error.");
                default ->
                    place.mistake(
                            step + " would change nothing", "Remove it. To pass the condition on as it is, use raise.");
            };
        }
        if (verb == StepType.DEFER && Matching.names(when.type())) {
            throw place.mistake("an Error, an interrupt or a cancellation cannot be deferred", "Use skip or exit.");
        }
        if (step.restart().equals(DefaultResolution.USE_VALUE)
                && step.arguments().size() != 1) {
            throw place.mistake("the restart useValue needs one value", "Write it as in use-value=0.");
        }
    }

    private void checkReached(List<Rule> earlier) {
        Set<SignalKind> left = EnumSet.copyOf(when.kinds());
        for (Rule rule : earlier) {
            if ((when == RuleSelector.OTHER && rule.when().takesEverything())
                    || (rule.when() == RuleSelector.OTHER && when.takesEverything())) {
                throw place.mistake("a rule for any leaves nothing for other", "Remove one of the two rules.");
            }
            left.removeIf(kind -> rule.when().covers(when, kind)
                    && rule.steps().stream().anyMatch(step -> step.verb().endsRules(kind)));
            if (left.isEmpty()) {
                throw place.mistake(
                        "the rule is never reached, because \"" + rule + "\" has decided by then",
                        "Remove it, or put it before that rule.");
            }
        }
    }
}
