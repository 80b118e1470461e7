package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.RetryOnError;
import dev.recourse.aspects.internal.call.ListSplitter;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ConditionKind;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Selection;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.internal.retry.Backoff;
import dev.recourse.internal.retry.RetryScope;
import java.lang.annotation.Annotation;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;

/** {@link RetryOnError}. */
final class RetryFeature implements Feature<RetryFeature.Checked> {
    record Checked(Backoff backoff, Selection selection) {}

    private static final Duration NO_LIMIT = Duration.ofNanos(Long.MAX_VALUE);

    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(RetryOnError.class);
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(RetryOnError.class, "attempts", "The most calls to make, counting the first."),
                Setting.of(RetryOnError.class, "delay", "The wait before the second attempt."),
                Setting.of(RetryOnError.class, "multiplier", "What each further delay is multiplied by."),
                Setting.of(RetryOnError.class, "maxDelay", "The longest wait, jitter included."),
                Setting.of(RetryOnError.class, "jitter", "The most that is added to or taken from each delay."),
                Setting.of(RetryOnError.class, "on", "The errors to retry."),
                Setting.of(RetryOnError.class, "except", "Errors not to retry."));
    }

    @Override
    public Checked check(ResolvedAnnotation resolved, List<Checked> earlier) {
        int attempts = resolved.atLeastOne("attempts").intValue();
        double multiplier = resolved.atLeastOne("multiplier").doubleValue();
        Selection selection = Selection.of(resolved, ConditionKind.ERROR, resolved.classes("on"))
                .excepting();
        Duration delay = resolved.duration("delay");
        Duration maxDelay = resolved.text("maxDelay").isEmpty() ? NO_LIMIT : resolved.duration("maxDelay");
        return new Checked(new Backoff(attempts, delay, multiplier, maxDelay, resolved.duration("jitter")), selection);
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<Checked> checked) {
        Backoff backoff = checked.get(0).backoff();
        Selection selection = checked.get(0).selection();
        Predicate<Object> selected = selection.filter()::takes;
        ListSplitter splitter = advisedMethod.splitter();
        // A part with a bad item would only fail again.
        Predicate<Object> retried =
                splitter != null && selection.resolved().classes("on").isEmpty()
                        ? selected.and(splitter.faults().negate())
                        : selected;
        return List.of(call -> new RetryScope(backoff, retried));
    }
}
