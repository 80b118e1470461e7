package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.plan.Plan;

/**
 * One finding of a {@link PlanCheck} or a {@link SettingsCheck}.
 *
 * @param kind the name by which it is silenced, such as {@code nested-without-savepoints}
 * @param subject a method with its parameters, or a key
 * @param text whole sentences on one line: the problem, then the remedy
 */
public record StartupWarning(String kind, String subject, String text) {
    public StartupWarning(String kind, Plan plan, String text) {
        this(kind, plan.toString(), text);
    }

    /** What silences it for this subject alone. */
    String key() {
        return kind + ":" + subject.split("\\(", 2)[0];
    }
}
