package dev.recourse.spring.internal.config;

import dev.recourse.RetryBudget;
import dev.recourse.aspects.internal.declaration.Mistake;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Reads {@code recourse.retry-budgets}. */
final class BudgetKeys {
    private static final String KEY = "recourse.retry-budgets";

    private BudgetKeys() {}

    static Map<String, RetryBudget> read(Environment environment, List<Mistake> mistakes) {
        Map<String, RetryBudget> budgets = new TreeMap<>();
        try {
            Binder.get(environment)
                    .bind(KEY, Bindable.mapOf(String.class, RecourseProperties.Budget.class))
                    .orElse(Map.of())
                    .forEach((name, keys) -> budgets.put(name, make(name, keys, mistakes)));
        } catch (BindException e) {
            mistakes.add(new Mistake(e.getName() + ": this is not a valid value.\n"
                    + "Write a budget as in {ratio: 0.1, min-retries: 10, window: 10s}."));
        }
        return Collections.unmodifiableMap(budgets);
    }

    /** A mistaken one is replaced, so that what uses it is not reported as well. */
    private static RetryBudget make(String name, RecourseProperties.Budget keys, List<Mistake> mistakes) {
        try {
            return RetryBudget.of(name, keys.ratio(), keys.minRetries(), keys.window());
        } catch (IllegalArgumentException e) {
            mistakes.add(new Mistake(KEY + "." + name + ": " + e.getMessage()));
            return RetryBudget.of("mistaken", 0, 0, Duration.ofSeconds(1));
        }
    }
}
