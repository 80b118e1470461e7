package dev.recourse.aspects.internal.async;

import dev.recourse.internal.async.ScopeSnapshot;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscription;
import reactor.core.CorePublisher;
import reactor.core.CoreSubscriber;
import reactor.util.context.Context;

/**
 * Stands between two operators, and runs both under the scopes in the subscriber's context. It offers no fusion, with
 * which one operator would run the other's code past it. Where the scopes are in force already it calls directly, since a
 * long chain of operators would otherwise overflow the stack.
 */
final class ScopedSubscriber<T> implements CoreSubscriber<T>, Subscription {
    private final CoreSubscriber<? super T> subscriber;
    private final Context context;
    private final ScopeSnapshot scopes;

    @SuppressWarnings("NullAway.Init") // Nobody has this subscription before onSubscribe.
    private Subscription source;

    private ScopedSubscriber(CoreSubscriber<? super T> subscriber, ScopeSnapshot scopes) {
        this.subscriber = subscriber;
        this.context = subscriber.currentContext();
        this.scopes = scopes;
    }

    static @Nullable ScopeSnapshot surroundingsOf(CoreSubscriber<?> subscriber) {
        return subscriber.currentContext().getOrDefault(ScopeSnapshot.KEY, null);
    }

    static <T> CoreSubscriber<? super T> around(CoreSubscriber<? super T> subscriber) {
        ScopeSnapshot scopes = surroundingsOf(subscriber);
        return scopes == null ? subscriber : new ScopedSubscriber<T>(subscriber, scopes);
    }

    /** Operators such as {@code defer} run user code as they are subscribed to, so that too needs the scopes. */
    static <T> void subscribe(CorePublisher<T> source, CoreSubscriber<? super T> subscriber) {
        ScopeSnapshot scopes = surroundingsOf(subscriber);
        if (scopes == null) {
            source.subscribe(subscriber);
        } else if (scopes.isCurrent()) {
            source.subscribe(new ScopedSubscriber<T>(subscriber, scopes));
        } else {
            scopes.run(() -> source.subscribe(new ScopedSubscriber<T>(subscriber, scopes)));
        }
    }

    @Override
    public Context currentContext() {
        return context;
    }

    @Override
    public void onSubscribe(Subscription subscription) {
        source = subscription;
        if (scopes.isCurrent()) {
            subscriber.onSubscribe(this);
        } else {
            scopes.run(() -> subscriber.onSubscribe(this));
        }
    }

    @Override
    public void onNext(T element) {
        if (scopes.isCurrent()) {
            subscriber.onNext(element);
        } else {
            scopes.run(() -> subscriber.onNext(element));
        }
    }

    @Override
    public void onError(Throwable failure) {
        if (scopes.isCurrent()) {
            subscriber.onError(failure);
        } else {
            scopes.run(() -> subscriber.onError(failure));
        }
    }

    @Override
    public void onComplete() {
        if (scopes.isCurrent()) {
            subscriber.onComplete();
        } else {
            scopes.run(subscriber::onComplete);
        }
    }

    @Override
    public void request(long count) {
        if (scopes.isCurrent()) {
            source.request(count);
        } else {
            scopes.run(() -> source.request(count));
        }
    }

    @Override
    public void cancel() {
        if (scopes.isCurrent()) {
            source.cancel();
        } else {
            scopes.run(source::cancel);
        }
    }
}
