package dev.recourse.spring.internal.metrics;

import dev.recourse.internal.Fate;
import dev.recourse.internal.Listener;
import dev.recourse.internal.Signal;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Adds conditions to the current observation. An event names the class, never the text, so it holds no secret. */
final class ConditionEvents implements Listener, SmartInitializingSingleton {
    // A tracer keeps the events of a span in memory until it ends.
    private static final int MOST = 100;

    private final ObjectProvider<ObservationRegistry> registries;
    private volatile ObservationRegistry registry = ObservationRegistry.NOOP;

    ConditionEvents(ObjectProvider<ObservationRegistry> registries) {
        this.registries = registries;
    }

    @Override
    public void afterSingletonsInstantiated() {
        registry = registries.getIfUnique(() -> ObservationRegistry.NOOP);
    }

    @Override
    public void decided(Signal signal, Fate fate, @Nullable String method) {
        Observation observation = registry.getCurrentObservation();
        if (observation == null || observation.isNoop()) {
            return;
        }
        AtomicLong count = observation.getContext().computeIfAbsent(ConditionEvents.class, key -> new AtomicLong());
        if (count.incrementAndGet() <= MOST) {
            Series series = Series.of(signal, fate, method);
            String type = signal.condition().getClass().getName();
            observation.event(Observation.Event.of(
                    "recourse." + series.kind(),
                    series.kind() + " " + series.outcome() + ": " + type + (method == null ? "" : " in " + method)));
        }
    }
}
