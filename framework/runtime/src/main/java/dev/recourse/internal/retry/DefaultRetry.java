package dev.recourse.internal.retry;

import dev.recourse.Block;
import dev.recourse.Retry;
import dev.recourse.RetryBudget;
import dev.recourse.VoidBlock;
import dev.recourse.internal.async.FutureRun;
import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.SettingsLocator;
import dev.recourse.internal.engine.TypeFilter;
import dev.recourse.internal.util.Lists;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.internal.util.Unchecked;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Retry}. */
public final class DefaultRetry<T extends @Nullable Object> implements Retry<T> {
    /** Its fields change only on a new copy, before that is published. */
    private static final class Options implements Cloneable {
        int attempts;
        Duration delay = Duration.ZERO;
        double multiplier = 1;
        Duration maxDelay = Backoff.NO_LIMIT;
        Duration jitter = Duration.ZERO;
        List<Class<?>> on = List.of();
        List<Class<?>> except = List.of();
        boolean searchCauses;

        @Nullable
        OnType<Boolean> when;

        @Nullable
        Predicate<@Nullable Object> whenResult;

        @Nullable
        OnType<@Nullable Duration> delayFrom;

        boolean retryAfter;

        @Nullable
        Duration timeout;

        @Nullable
        RetryBudget budget;

        Options copy() {
            try {
                return (Options) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError("It is Cloneable", e);
            }
        }
    }

    /** A function of the errors of one type. */
    private record OnType<R extends @Nullable Object>(Class<?> type, Function<Throwable, R> function) {
        @Nullable
        R apply(Throwable error, boolean searchCauses) {
            Throwable subject = RetrySettings.subject(error, List.of(type), searchCauses);
            return subject == null ? null : function.apply(subject);
        }
    }

    private final Options options;
    private final RetrySettings settings;

    private DefaultRetry(Options options) {
        this.options = options;
        Backoff backoff =
                new Backoff(options.attempts, options.delay, options.multiplier, options.maxDelay, options.jitter);
        OnType<Boolean> when = options.when;
        OnType<@Nullable Duration> delayFrom = options.delayFrom;
        Predicate<@Nullable Object> whenResult = options.whenResult;
        List<Class<?>> on = options.on.isEmpty() ? List.of(when == null ? Exception.class : when.type()) : options.on;
        this.settings = new RetrySettings(
                backoff,
                new TypeFilter(on, options.except, options.searchCauses, false)::takes,
                when == null ? null : (call, error) -> Boolean.TRUE.equals(when.apply(error, options.searchCauses)),
                whenResult == null ? null : (call, result) -> whenResult.test(result),
                delayFrom == null ? null : (call, error) -> delayFrom.apply(error, options.searchCauses),
                options.retryAfter ? RetrySettings.retryAfterLimitOf(backoff) : null,
                options.timeout,
                options.budget,
                true);
    }

    public static Retry<@Nullable Object> attempts(int attempts) {
        if (attempts < 1) {
            throw SetupMistakes.illegalArgument("attempts must be at least 1, but is " + attempts + ".");
        }
        Options options = new Options();
        options.attempts = attempts;
        return new DefaultRetry<@Nullable Object>(options);
    }

    private <R extends @Nullable Object> Retry<R> with(Consumer<Options> change) {
        Options copy = options.copy();
        change.accept(copy);
        return new DefaultRetry<R>(copy);
    }

    private static Duration notNegative(String name, Duration duration) {
        if (duration.isNegative()) {
            throw SetupMistakes.illegalArgument(name + " must not be negative, but is " + duration + ".");
        }
        return duration;
    }

    @Override
    public Retry<T> delay(Duration delay) {
        return with(copy -> copy.delay = notNegative("delay", delay));
    }

    @Override
    public Retry<T> multiplier(double multiplier) {
        if (!Double.isFinite(multiplier) || multiplier < 1) {
            throw SetupMistakes.illegalArgument("multiplier must be at least 1, but is " + multiplier + ".");
        }
        return with(copy -> copy.multiplier = multiplier);
    }

    @Override
    public Retry<T> maxDelay(Duration maxDelay) {
        return with(copy -> copy.maxDelay = notNegative("maxDelay", maxDelay));
    }

    @Override
    public Retry<T> jitter(Duration jitter) {
        return with(copy -> copy.jitter = notNegative("jitter", jitter));
    }

    @Override
    public Retry<T> on(Class<? extends Throwable> type) {
        return with(copy -> copy.on = Lists.append(copy.on, type));
    }

    @Override
    public Retry<T> except(Class<? extends Throwable> type) {
        return with(copy -> copy.except = Lists.append(copy.except, type));
    }

    @Override
    public Retry<T> searchCauses() {
        return with(copy -> copy.searchCauses = true);
    }

    @Override
    public <E extends Throwable> Retry<T> when(Class<E> type, Predicate<? super E> test) {
        Objects.requireNonNull(test, "test");
        return with(copy -> copy.when = new OnType<>(type, error -> test.test(type.cast(error))));
    }

    @Override
    public <R extends T> Retry<R> whenResult(Predicate<? super R> test) {
        Objects.requireNonNull(test, "test");
        return with(copy -> copy.whenResult = Unchecked.cast(test));
    }

    @Override
    public <E extends Throwable> Retry<T> delayFrom(Class<E> type, Function<? super E, @Nullable Duration> delay) {
        Objects.requireNonNull(delay, "delay");
        return with(
                copy -> copy.delayFrom = new OnType<@Nullable Duration>(type, error -> delay.apply(type.cast(error))));
    }

    @Override
    public Retry<T> retryAfter() {
        return with(copy -> copy.retryAfter = true);
    }

    @Override
    public Retry<T> timeout(Duration timeout) {
        return with(copy -> copy.timeout = notNegative("timeout", timeout));
    }

    @Override
    public Retry<T> budget(RetryBudget budget) {
        return with(copy -> copy.budget = RetryBudgets.ours(budget));
    }

    @Override
    public <R extends T, X extends Exception> R call(Block<R, X> block) throws X {
        return BlockRun.within(new RetryScope(settings), block);
    }

    @Override
    public <X extends Exception> void run(VoidBlock<X> block) throws X {
        refuseWhenResult("run");
        BlockRun.within(new RetryScope(settings), BlockRun.valueless(block));
    }

    @Override
    public <R extends T> CompletableFuture<R> callAsync(Block<? extends CompletionStage<R>, ?> block) {
        return Unchecked.cast(FutureRun.drive(pendingRun(block), false));
    }

    /** For a way of running that has no one result. */
    public void refuseWhenResult(String form) {
        if (settings.whenResult() != null) {
            throw SetupMistakes.illegalState(
                    "whenResult needs a result, and " + form + " has none. Remove whenResult.");
        }
    }

    /** The call of a block whose result comes later. */
    public Run pendingRun(Block<?, ?> block) {
        Objects.requireNonNull(block, "block");
        RuntimeSettings application = SettingsLocator.current();
        return new Run() {
            @Override
            protected @Nullable Scope open(int depth) {
                return depth == 0 ? new RetryScope(settings) : null;
            }

            @Override
            protected @Nullable Object proceed() throws Exception {
                return block.call();
            }

            @Override
            protected boolean isAsync() {
                return true;
            }

            @Override
            public RuntimeSettings environment() {
                return application;
            }
        };
    }
}
