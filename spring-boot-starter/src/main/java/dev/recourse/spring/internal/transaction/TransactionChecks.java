package dev.recourse.spring.internal.transaction;

import dev.recourse.annotation.RetryOnError;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.spring.internal.check.PlanCheck;
import dev.recourse.spring.internal.check.StartupWarning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.scheduling.annotation.Async;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;

/** Warns at start-up of annotations that do not go with the transaction of their method. */
final class TransactionChecks implements PlanCheck {
    static final String NO_SAVEPOINTS =
            "Propagation NESTED needs savepoints, which the transaction manager does not have.";
    static final String INSTEAD_OF_NESTED = "Use REQUIRES_NEW, or recover outside the outermost @Transactional.";

    private final BeanFactory beans;

    TransactionChecks(BeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public List<StartupWarning> check(Plan plan) {
        DeclaredTransaction declared = DeclaredTransaction.of(beans, plan);
        if (declared == null) {
            return List.of();
        }
        List<StartupWarning> warnings = new ArrayList<>();
        if (declared.has(TransactionDefinition.PROPAGATION_NESTED) && lacksSavepoints(declared.manager())) {
            warnings.add(new StartupWarning(
                    "nested-without-savepoints",
                    plan,
                    NO_SAVEPOINTS + " Every call inside a transaction will fail. " + INSTEAD_OF_NESTED));
        }
        if (plan.suspends() && declared.manager() instanceof PlatformTransactionManager) {
            warnings.add(new StartupWarning(
                    "suspend-without-transaction",
                    plan,
                    "Spring ends a JDBC or JPA transaction before a suspend function runs, so nothing that it writes is rolled back."
                            + " Write in a plain @Transactional function of another bean, or use R2DBC."));
        } else if (retriesAfterCommit(plan, declared)) {
            warnings.add(new StartupWarning(
                    "retry-after-commit",
                    plan,
                    "Its transaction commits when the method returns, so a retry for a later failure of its result repeats what it wrote."
                            + " Write in another method, or make the transaction readOnly."));
        }
        if (pollsForResult(plan) && !declared.attribute().isReadOnly() && alwaysHasTransaction(beans, plan)) {
            warnings.add(new StartupWarning(
                    "retry-result-commits",
                    plan,
                    "Each attempt that whenResult repeats has committed, so what the method writes is stored again."
                            + " Make the transaction readOnly, or write in another method."));
        }
        return warnings;
    }

    private static boolean pollsForResult(Plan plan) {
        return plan.describe().stream()
                .flatMap(step -> step.attributes().stream())
                .anyMatch(attribute -> attribute.name().equals("whenResult")
                        && !attribute.value().isEmpty());
    }

    private static boolean lacksSavepoints(@Nullable TransactionManager manager) {
        for (Class<?> type = manager == null ? null : manager.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals("org.springframework.orm.jpa.JpaTransactionManager")) {
                return true;
            }
        }
        return manager instanceof AbstractPlatformTransactionManager platform && !platform.isNestedTransactionAllowed();
    }

    private static boolean retriesAfterCommit(Plan plan, DeclaredTransaction declared) {
        return plan.isAsync()
                && plan.has(RetryOnError.class)
                && !declared.attribute().isReadOnly()
                && declared.manager() instanceof PlatformTransactionManager
                // Such a method does its work before it returns.
                && Stream.of(plan.method(), plan.targetClass())
                        .noneMatch(element -> AnnotatedElementUtils.hasAnnotation(element, Async.class));
    }

    static boolean alwaysHasTransaction(BeanFactory beans, Plan plan) {
        DeclaredTransaction declared = DeclaredTransaction.of(beans, plan);
        return declared != null
                && !declared.has(TransactionDefinition.PROPAGATION_SUPPORTS)
                && !declared.has(TransactionDefinition.PROPAGATION_NOT_SUPPORTED)
                && !declared.has(TransactionDefinition.PROPAGATION_NEVER);
    }
}
