package dev.recourse;

import dev.recourse.internal.retry.DefaultRetry;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs a block again when it fails: the block form of {@code @RetryOnError}, whose attributes its methods mirror. It is
 * immutable, and can be kept and shared between threads. Do not implement this.
 *
 * <p>While attempts remain, handlers further out do not see the error. The last error leaves as the same object, with
 * the earlier ones suppressed.
 *
 * @param <T> the results that {@link #whenResult} can judge; {@code Object} without it
 */
public interface Retry<T extends @Nullable Object> {
    /** At most this many calls, counting the first, with no wait in between. */
    static Retry<@Nullable Object> attempts(int attempts) {
        return DefaultRetry.attempts(attempts);
    }

    /** The wait before the second attempt. */
    Retry<T> delay(Duration delay);

    /** What each further delay is multiplied by. At least 1. */
    Retry<T> multiplier(double multiplier);

    /** The longest wait, jitter included. */
    Retry<T> maxDelay(Duration maxDelay);

    /** The most that is added to or taken from each delay, at random. */
    Retry<T> jitter(Duration jitter);

    /** Retries only the types that are named this way. */
    Retry<T> on(Class<? extends Throwable> type);

    /** Does not retry errors of this type. */
    Retry<T> except(Class<? extends Throwable> type);

    /** Has every type match the error's causes too. */
    Retry<T> searchCauses();

    /** Retries only errors of this type that pass the test. It replaces an earlier test. */
    <E extends Throwable> Retry<T> when(Class<E> type, Predicate<? super E> test);

    /** Makes another attempt after a result that passes the test. When attempts run out, the last result is returned. */
    <R extends T> Retry<R> whenResult(Predicate<? super R> test);

    /** Takes the wait from an error of this type, up to {@link #maxDelay}. Null means the usual backoff. */
    <E extends Throwable> Retry<T> delayFrom(Class<E> type, Function<? super E, @Nullable Duration> delay);

    /**
     * Honours the {@code Retry-After} header on the errors of Spring's HTTP clients. If it asks for more than {@link
     * #maxDelay}, or a minute where that is not set, the attempts end.
     */
    Retry<T> retryAfter();

    /** Begins no wait that would end later than this after the first attempt began. It interrupts nothing. */
    Retry<T> timeout(Duration timeout);

    /** Retries only while this budget allows it. */
    Retry<T> budget(RetryBudget budget);

    /** Runs a block. */
    <R extends T, X extends Exception> R call(Block<R, X> block) throws X;

    /** As {@link #call}, without a result. */
    <X extends Exception> void run(VoidBlock<X> block) throws X;

    /** Runs a block, and runs it again if its future fails. No thread is blocked for a wait. */
    <R extends T> CompletableFuture<R> callAsync(Block<? extends CompletionStage<R>, ?> block);
}
