package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.plan.Plan;
import java.util.List;

/** A bean that looks at each plan at start-up, for what works but is unlikely to do what was meant. */
public interface PlanCheck {
    List<StartupWarning> check(Plan plan);
}
