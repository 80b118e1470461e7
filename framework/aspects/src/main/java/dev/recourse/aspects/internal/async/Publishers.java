package dev.recourse.aspects.internal.async;

import dev.recourse.internal.async.AsyncRun;
import dev.recourse.internal.async.AsyncSettings;
import dev.recourse.internal.async.ScopeSnapshot;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.ScopeStack;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import reactor.core.CoreSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The result of a method that returns a {@link Mono} or a {@link Flux}. Each subscription has its own call of it. */
public final class Publishers {
    private final Run run;
    private final Class<?> type;
    private final AsyncSettings.CallerState state;
    private final ScopeSnapshot assembly = ScopeSnapshot.capture();
    private final AtomicReference<@Nullable SubscriptionRun> unclaimed = new AtomicReference<>();

    private Publishers(Run run, Class<?> type, boolean inPlace) {
        this.run = run;
        this.type = type;
        this.state = AsyncRun.settingsOf(run).captureCaller();
        if (inPlace) {
            SubscriptionRun first = new SubscriptionRun(run, type, state);
            first.callInPlace();
            unclaimed.set(first);
        }
    }

    /** Call it when such a method is planned. */
    public static void prepare() {
        ScopedOperators.install();
    }

    /** With {@code inPlace}, the call for the first subscription is made at once. */
    public static Object mono(Run run, boolean inPlace) {
        Publishers result = new Publishers(run, Mono.class, inPlace);
        return new Mono<Object>() {
            @Override
            public void subscribe(CoreSubscriber<? super Object> subscriber) {
                result.subscribe(subscriber);
            }
        };
    }

    /** As {@link #mono}. */
    public static Object flux(Run run, boolean inPlace) {
        Publishers result = new Publishers(run, Flux.class, inPlace);
        return new Flux<Object>() {
            @Override
            public void subscribe(CoreSubscriber<? super Object> subscriber) {
                result.subscribe(subscriber);
            }
        };
    }

    /** The source, with these scopes around its signals and around the advised publishers that it subscribes to. */
    public static <T> Flux<T> within(ScopeSnapshot scopes, Flux<T> source) {
        Flux<T> scoped = new Flux<>() {
            @Override
            public void subscribe(CoreSubscriber<? super T> subscriber) {
                ScopedSubscriber.subscribe(source, subscriber);
            }
        };
        return scoped.contextWrite(context -> context.put(ScopeSnapshot.KEY, scopes));
    }

    private void subscribe(CoreSubscriber<? super Object> subscriber) {
        SubscriptionRun first = unclaimed.getAndSet(null);
        (first != null ? first : new SubscriptionRun(run, type, state)).subscribe(subscriber, callerOf(subscriber));
    }

    /** The advised publisher that this one is part of; or else the subscriber's scopes; or else the caller's. */
    private ScopeSnapshot callerOf(CoreSubscriber<?> subscriber) {
        ScopeSnapshot enclosing = ScopedSubscriber.surroundingsOf(subscriber);
        if (enclosing != null) {
            return enclosing;
        }
        return ScopeStack.top() != null ? ScopeSnapshot.capture() : assembly;
    }
}
