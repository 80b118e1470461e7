package dev.recourse.spring.internal.transaction;

import dev.recourse.aspects.internal.plan.Plan;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.interceptor.NoRollbackRuleAttribute;
import org.springframework.transaction.interceptor.RuleBasedTransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttributeSource;
import org.springframework.util.ReflectionUtils;

/** The transaction that a method asks for, as Spring's transaction advice reads it. */
record DeclaredTransaction(
        TransactionAspectSupport advice,
        TransactionAttribute attribute,
        @Nullable Class<?> targetClass) {
    // It is protected, and alone knows of qualifiers, primary beans and TransactionManagementConfigurer.
    static final Method FIND_MANAGER = Objects.requireNonNull(ReflectionUtils.findMethod(
            TransactionAspectSupport.class, "determineTransactionManager", TransactionAttribute.class, Class.class));

    /** Null if the method has none. */
    static @Nullable DeclaredTransaction of(
            TransactionAspectSupport advice, Method method, @Nullable Class<?> targetClass) {
        TransactionAttributeSource source = advice.getTransactionAttributeSource();
        TransactionAttribute attribute = source == null ? null : source.getTransactionAttribute(method, targetClass);
        return attribute == null ? null : new DeclaredTransaction(advice, attribute, targetClass);
    }

    /** By the advice of this context, be that in proxies or woven. */
    static @Nullable DeclaredTransaction of(BeanFactory beans, Plan plan) {
        return of(beans, plan.method(), plan.targetClass());
    }

    static @Nullable DeclaredTransaction of(BeanFactory beans, Method method, @Nullable Class<?> targetClass) {
        return beans.getBeanProvider(TransactionAspectSupport.class).stream()
                .flatMap(advice -> Stream.ofNullable(of(advice, method, targetClass)))
                .findFirst()
                .orElse(null);
    }

    /** Null if Spring cannot tell either, which it reports at the first call. */
    @Nullable
    TransactionManager manager() {
        try {
            ReflectionUtils.makeAccessible(FIND_MANAGER);
            return (TransactionManager) ReflectionUtils.invokeMethod(FIND_MANAGER, advice, attribute, targetClass);
        } catch (BeansException e) {
            return null;
        }
    }

    boolean has(int propagation) {
        return attribute.getPropagationBehavior() == propagation;
    }

    /** Whether {@code noRollbackFor} names it. If {@code rollbackFor} names it more closely, Spring rolls back anyway. */
    boolean isMeantToCommit(Exception error) {
        return attribute instanceof RuleBasedTransactionAttribute rules
                && rules.getRollbackRules().stream()
                        .anyMatch(rule -> rule instanceof NoRollbackRuleAttribute && rule.getDepth(error) >= 0);
    }
}
