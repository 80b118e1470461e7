package dev.recourse.aspects.internal.feature;

import dev.recourse.RetryBudget;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.aspects.internal.call.ListSplitter;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ConditionKind;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Selection;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.internal.retry.Backoff;
import dev.recourse.internal.retry.RetryBudgets;
import dev.recourse.internal.retry.RetryScope;
import dev.recourse.internal.retry.RetrySettings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@link RetryOnError}. */
final class RetryFeature implements Feature<RetryFeature.Checked> {
    record Checked(
            Backoff backoff,
            Selection selection,
            RetryMethods methods,
            @Nullable Duration timeout,
            @Nullable RetryBudget budget,
            boolean clocked) {}

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(RetryOnError.class, "attempts", "The most calls to make, counting the first."),
                Setting.of(RetryOnError.class, "delay", "The wait before the second attempt."),
                Setting.of(RetryOnError.class, "multiplier", "What each further delay is multiplied by."),
                Setting.of(RetryOnError.class, "maxDelay", "The longest wait, jitter included."),
                Setting.of(RetryOnError.class, "jitter", "The most that is added to or taken from each delay."),
                Setting.of(RetryOnError.class, "on", "The errors to retry."),
                Setting.of(RetryOnError.class, "except", "Errors not to retry."),
                Setting.of(RetryOnError.class, "searchCauses", "Whether to match causes too."),
                Setting.of(RetryOnError.class, "when", "The method that decides whether to retry an error."),
                Setting.of(
                        RetryOnError.class,
                        "whenResult",
                        "The method that decides whether a result needs another attempt."),
                Setting.of(RetryOnError.class, "delayFrom", "The method that gives the wait after an error."),
                Setting.of(RetryOnError.class, "retryAfter", "Whether to honour the Retry-After header."),
                Setting.of(RetryOnError.class, "timeout", "The deadline for all attempts together."),
                Setting.of(RetryOnError.class, "budget", "The retry budget to draw on."));
    }

    @Override
    public Checked check(ResolvedAnnotation resolved, List<Checked> earlier) {
        Backoff backoff = new Backoff(
                resolved.atLeastOne("attempts").intValue(),
                resolved.duration("delay"),
                resolved.atLeastOne("multiplier").doubleValue(),
                resolved.text("maxDelay").isEmpty() ? Backoff.NO_LIMIT : resolved.duration("maxDelay"),
                resolved.duration("jitter"));
        Duration timeout = resolved.text("timeout").isEmpty() ? null : resolved.duration("timeout");
        RetryMethods methods = RetryMethods.find(resolved);
        Selection selection = Selection.of(resolved, ConditionKind.ERROR, methods.on())
                .excepting()
                .searchingCauses(resolved.flag("searchCauses"));
        RetryBudget budget = budget(resolved);
        boolean clocked = timeout != null || AttemptUse.isIn(resolved.advisedMethod());
        return new Checked(backoff, selection, methods, timeout, budget, clocked);
    }

    private static @Nullable RetryBudget budget(ResolvedAnnotation resolved) {
        String name = resolved.text("budget");
        if (name.isEmpty()) {
            return null;
        }
        Map<String, RetryBudget> all =
                RetryBudgets.all(resolved.advisedMethod().planning().environment());
        if (!all.containsKey(name)) {
            throw new Refusal("there is no retry budget named " + name, RetryBudgets.remedy(name, all));
        }
        return all.get(name);
    }

    @Override
    public boolean isPassive(List<Checked> checked) {
        return checked.stream()
                .allMatch(one ->
                        !one.clocked() && one.budget() == null && one.methods().whenResult() == null);
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<Checked> checked) {
        Checked retry = checked.get(0);
        Selection selection = retry.selection();
        Predicate<Object> selected = selection.filter()::takes;
        ListSplitter splitter = advisedMethod.splitter();
        // A part with a bad item would only fail again.
        Predicate<Object> types = splitter != null && retry.methods().on().isEmpty()
                ? selected.and(splitter.faults().negate())
                : selected;
        var settings = new RetrySettings(
                retry.backoff(),
                types,
                retry.methods().errorTest(selection.searchCauses()),
                retry.methods().resultTest(),
                retry.methods().delayFunction(selection.searchCauses()),
                selection.resolved().flag("retryAfter") ? RetrySettings.retryAfterLimitOf(retry.backoff()) : null,
                retry.timeout(),
                retry.budget(),
                retry.clocked());
        advisedMethod.noteRetryWaits(settings.longestWaits());
        return List.of(call -> new RetryScope(settings));
    }
}
