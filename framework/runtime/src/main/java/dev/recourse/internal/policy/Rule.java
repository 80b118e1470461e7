package dev.recourse.internal.policy;

import java.util.List;

/** Which conditions to take, and what to do with them. */
record Rule(RuleSelector when, List<DefaultStep> steps) {
    boolean has(StepType verb) {
        return steps.stream().anyMatch(step -> step.verb() == verb);
    }

    @Override
    public String toString() {
        return "when " + when.word() + " then " + steps;
    }
}
