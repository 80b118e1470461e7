package dev.recourse.aspects.internal.async;

import dev.recourse.internal.async.AsyncRun;
import dev.recourse.internal.async.AsyncSettings;
import dev.recourse.internal.async.ScopeSnapshot;
import dev.recourse.internal.engine.Run;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscription;
import reactor.core.CorePublisher;
import reactor.core.CoreSubscriber;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Operators;
import reactor.core.publisher.Sinks;
import reactor.util.context.Context;

/**
 * One subscription to the result of an advised method. The subscriber gets the elements of each attempt and fallback in
 * turn, and then the value that the scopes end with, if any. It is always called outside the method's scopes.
 */
final class SubscriptionRun extends AsyncRun implements Subscription {
    private final boolean single;
    private final Demand demand = new Demand();
    private final Disposable.Swap timer = Disposables.swap();
    private volatile Sinks.@Nullable Empty<Void> pause;
    private @Nullable Object undelivered;

    // The element of a Mono is the method's result, so the scopes must see it before the subscriber does.
    private final AtomicReference<@Nullable Object> held = new AtomicReference<>();

    @SuppressWarnings("NullAway.Init") // Nothing is awaited or given before subscribe.
    private CoreSubscriber<? super Object> subscriber;

    @SuppressWarnings("NullAway.Init") // As above.
    private ScopeSnapshot caller;

    SubscriptionRun(Run run, Class<?> type, AsyncSettings.CallerState state) {
        super(run, type, state);
        this.single = type == Mono.class;
    }

    void subscribe(CoreSubscriber<? super Object> subscriber, ScopeSnapshot caller) {
        this.subscriber = subscriber;
        this.caller = caller;
        subscribedWith(subscriber.currentContext());
        caller.run(() -> {
            subscriber.onSubscribe(this);
            start();
        });
    }

    @Override
    public void request(long count) {
        if (Operators.validate(count)) {
            demand.request(count);
        }
    }

    @Override
    protected void await(Object pending, ScopeSnapshot inside) {
        if (!isCancelled()) {
            Context context = subscriber.currentContext().put(ScopeSnapshot.KEY, inside);
            held.set(null);
            ScopedSubscriber.subscribe((CorePublisher<?>) pending, new Awaited(context));
        }
    }

    @Override
    protected CompletionStage<?> detach(Object pending, ScopeSnapshot inside) {
        return Flux.from((CorePublisher<?>) pending)
                .then()
                .contextWrite(subscriber.currentContext().put(ScopeSnapshot.KEY, inside))
                .toFuture();
    }

    @Override
    protected void pause(long nanos) {
        Sinks.Empty<Void> early = Sinks.empty();
        pause = early;
        timer.replace(Mono.delay(Duration.ofNanos(nanos))
                .takeUntilOther(early.asMono())
                .subscribe(null, this::failed, () -> completed(null)));
    }

    @Override
    protected void endPause() {
        Sinks.Empty<Void> early = pause;
        if (early != null) {
            early.emitEmpty(Sinks.EmitFailureHandler.FAIL_FAST);
        }
    }

    @Override
    protected void undelivered(Object value) {
        // A handler may yet give it as the result, so it is kept until the next one or the end.
        discard(null);
        undelivered = value;
    }

    private void discard(@Nullable Object delivered) {
        if (undelivered != delivered) {
            Operators.onDiscard(undelivered, subscriber.currentContext());
        }
        undelivered = null;
    }

    @Override
    protected void stopWaiting() {
        timer.dispose();
        demand.cancel();
    }

    @Override
    protected void succeed(@Nullable Object value) {
        held.set(null);
        discard(value);
        if (value == null) {
            caller.run(subscriber::onComplete);
        } else {
            demand.switchTo(Operators.scalarSubscription(new Last(), value));
        }
    }

    @Override
    protected void fail(Throwable failure) {
        held.set(null);
        discard(null);
        caller.run(() -> subscriber.onError(failure));
    }

    @Override
    protected void abandon() {
        Object element = held.getAndSet(null);
        discard(element);
        Operators.onDiscard(element, subscriber.currentContext());
    }

    /** Takes the value that the scopes have ended with, once there is demand for it. */
    private class Last implements CoreSubscriber<Object> {
        @Override
        public Context currentContext() {
            return subscriber.currentContext();
        }

        @Override
        public void onSubscribe(Subscription subscription) {
            demand.switchTo(subscription);
        }

        @Override
        public void onNext(Object element) {
            demand.produced();
            caller.run(() -> subscriber.onNext(element));
        }

        @Override
        public void onError(Throwable failure) {
            failed(failure);
        }

        @Override
        public void onComplete() {
            caller.run(subscriber::onComplete);
        }
    }

    /** Takes what an attempt or a fallback gives. */
    private final class Awaited extends Last {
        private final Context context;

        Awaited(Context context) {
            this.context = context;
        }

        @Override
        public Context currentContext() {
            return context;
        }

        @Override
        public void onNext(Object element) {
            if (!single) {
                super.onNext(element);
                return;
            }
            held.set(element);
            if (isCancelled()) {
                Operators.onDiscard(held.getAndSet(null), context);
            }
        }

        @Override
        public void onComplete() {
            completed(held.get());
        }
    }
}
