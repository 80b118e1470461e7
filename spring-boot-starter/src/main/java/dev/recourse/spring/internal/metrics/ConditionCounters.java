package dev.recourse.spring.internal.metrics;

import dev.recourse.internal.Fate;
import dev.recourse.internal.Listener;
import dev.recourse.internal.Signal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Counts conditions by method, kind and outcome. */
final class ConditionCounters implements Listener, SmartInitializingSingleton {
    private final ObjectProvider<MeterRegistry> registries;
    private final Map<Series, Counter> counters = new ConcurrentHashMap<>();

    // A registry that is asked for during start-up would be made too early for its post-processors.
    private final Map<Series, Long> duringStartUp = new HashMap<>();
    private @Nullable MeterRegistry registry;

    ConditionCounters(ObjectProvider<MeterRegistry> registries) {
        this.registries = registries;
    }

    @Override
    public void afterSingletonsInstantiated() {
        MeterRegistry found = registries.getIfUnique();
        Map<Series, Long> early;
        synchronized (this) {
            registry = found;
            early = Map.copyOf(duringStartUp);
        }
        early.forEach(this::count);
    }

    @Override
    public void decided(Signal signal, Fate fate, @Nullable String method) {
        count(Series.of(signal, fate, method), 1);
    }

    private void count(Series series, long amount) {
        Counter counter = counters.get(series);
        if (counter == null) {
            MeterRegistry ready = registryOrKeep(series, amount);
            if (ready == null) {
                return;
            }
            counter = Counter.builder("recourse.conditions")
                    .description("Conditions, by what was decided about them")
                    .tags("method", series.method(), "kind", series.kind(), "outcome", series.outcome())
                    .register(ready);
            counters.put(series, counter);
        }
        counter.increment((double) amount);
    }

    private synchronized @Nullable MeterRegistry registryOrKeep(Series series, long amount) {
        if (registry == null) {
            duringStartUp.merge(series, amount, Long::sum);
        }
        return registry;
    }
}
