package dev.recourse.spring.internal.metrics;

import dev.recourse.spi.ConditionEvent;
import dev.recourse.spi.ConditionListener;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Adds conditions to the current observation. An event names the class, never the text, so it holds no secret. */
final class ConditionEvents implements ConditionListener, SmartInitializingSingleton {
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
    public void onCondition(ConditionEvent event) {
        Observation observation = registry.getCurrentObservation();
        if (observation == null || observation.isNoop()) {
            return;
        }
        AtomicLong count = observation.getContext().computeIfAbsent(ConditionEvents.class, key -> new AtomicLong());
        if (count.incrementAndGet() <= MOST) {
            String kind = ConditionKind.tag(ConditionKind.of(event));
            String method = event.method();
            String type = event.condition().getClass().getName();
            observation.event(Observation.Event.of(
                    "recourse." + kind,
                    kind + " " + ConditionKind.tag(event.disposition()) + ": " + type
                            + (method == null ? "" : " in " + method)));
        }
    }
}
