package dev.recourse.spring.internal.metrics;

import dev.recourse.RetryBudget;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Publishes the counts of the application's retry budgets. */
final class BudgetMeters implements SmartInitializingSingleton {
    private final Collection<RetryBudget> budgets;
    private final ObjectProvider<MeterRegistry> registries;

    BudgetMeters(Collection<RetryBudget> budgets, ObjectProvider<MeterRegistry> registries) {
        this.budgets = budgets;
        this.registries = registries;
    }

    @Override
    public void afterSingletonsInstantiated() {
        registries.ifUnique(registry -> budgets.forEach(budget -> register(budget, registry)));
    }

    private static void register(RetryBudget budget, MeterRegistry registry) {
        Gauge.builder("recourse.retry.budget.remaining", budget, RetryBudget::remaining)
                .description("Retries that the budget would allow now")
                .tag("budget", budget.name())
                .register(registry);
        FunctionCounter.builder("recourse.retry.budget.calls", budget, RetryBudget::calls)
                .description("First calls under the budget")
                .tag("budget", budget.name())
                .register(registry);
        retries(budget, "allowed", RetryBudget::allowed, registry);
        retries(budget, "refused", RetryBudget::refused, registry);
    }

    private static void retries(
            RetryBudget budget, String outcome, ToDoubleFunction<RetryBudget> count, MeterRegistry registry) {
        FunctionCounter.builder("recourse.retry.budget.retries", budget, count)
                .description("Retries that were asked of the budget")
                .tags("budget", budget.name(), "outcome", outcome)
                .register(registry);
    }
}
