package dev.recourse.spring.internal.transaction;

import dev.recourse.annotation.SplitOnError;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.spring.internal.check.PlanCheck;
import dev.recourse.spring.internal.check.StartupWarning;
import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Role;
import org.springframework.util.ClassUtils;

/** Warns of a split method whose failed parts nothing rolls back. It also runs where Spring has no transaction support. */
@Role(BeanDefinition.ROLE_INFRASTRUCTURE)
public final class SplitCheck implements PlanCheck {
    private static final boolean SUPPORTED = ClassUtils.isPresent(
            "org.springframework.transaction.TransactionManager", SplitCheck.class.getClassLoader());

    private final BeanFactory beans;

    public SplitCheck(BeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public List<StartupWarning> check(Plan plan) {
        if (!plan.has(SplitOnError.class) || (SUPPORTED && TransactionChecks.alwaysHasTransaction(beans, plan))) {
            return List.of();
        }
        return List.of(new StartupWarning(
                "split-without-transaction",
                plan,
                "@SplitOnError calls it again with items of a part that has failed, and it has no transaction to undo that part."
                        + " Add @Transactional, unless each call is atomic or idempotent."));
    }
}
