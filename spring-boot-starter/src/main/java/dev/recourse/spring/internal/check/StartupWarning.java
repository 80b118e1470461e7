package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.plan.Plan;

/**
 * One finding of a {@link PlanCheck}.
 *
 * @param kind the name by which it is silenced, such as {@code nested-without-savepoints}
 * @param text whole sentences on one line: the problem, then the remedy
 */
public record StartupWarning(String kind, Plan plan, String text) {
    /** What silences it for this method alone. */
    String key() {
        String method = plan.toString();
        return kind + ":" + method.substring(0, method.indexOf('('));
    }
}
