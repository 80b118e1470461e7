package dev.recourse.internal.retry;

import dev.recourse.RetryBudget;
import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.internal.util.NearMisses;
import dev.recourse.internal.util.SetupMistakes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a budget by its name. */
public final class RetryBudgets {
    private static final Map<String, RetryBudget> REGISTERED = new ConcurrentHashMap<>();

    private RetryBudgets() {}

    /** Returns what removes it again. */
    public static Runnable register(RetryBudget budget) {
        if (REGISTERED.putIfAbsent(budget.name(), ours(budget)) != null) {
            throw SetupMistakes.illegalState("A retry budget named " + budget.name() + " is registered already.");
        }
        return () -> REGISTERED.remove(budget.name(), budget);
    }

    static RetryBudget ours(RetryBudget budget) {
        if (budget instanceof SlidingBudget) {
            return budget;
        }
        throw SetupMistakes.illegalArgument("Do not implement RetryBudget. Make one with RetryBudget.of.");
    }

    /** The application's budgets and the registered ones. */
    public static Map<String, RetryBudget> all(@Nullable RuntimeSettings application) {
        Map<String, RetryBudget> all = new TreeMap<>(REGISTERED);
        if (application != null) {
            all.putAll(application.retryBudgets());
        }
        return all;
    }

    public static RetryBudget named(String name, RuntimeSettings application) {
        Map<String, RetryBudget> all = all(application);
        RetryBudget budget = all.get(name);
        if (budget == null) {
            throw SetupMistakes.illegalArgument("There is no retry budget named " + name + ". " + remedy(name, all));
        }
        return budget;
    }

    public static String remedy(String missing, Map<String, RetryBudget> all) {
        return NearMisses.question(missing, List.copyOf(all.keySet()))
                + "Define it under recourse.retry-budgets, or register a RetryBudget.";
    }
}
