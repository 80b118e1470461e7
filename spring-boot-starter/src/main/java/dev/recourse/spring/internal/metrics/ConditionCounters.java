package dev.recourse.spring.internal.metrics;

import dev.recourse.spi.ConditionEvent;
import dev.recourse.spi.ConditionListener;
import dev.recourse.spi.Disposition;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Counts conditions by method, kind and outcome. */
final class ConditionCounters implements ConditionListener, SmartInitializingSingleton {
    private record Series(String method, ConditionKind kind, Disposition disposition) {}

    private static final int DISPOSITIONS = Disposition.values().length;
    private static final int SERIES_OF_A_METHOD = ConditionKind.values().length * DISPOSITIONS;

    private final ObjectProvider<MeterRegistry> registries;
    // An array for each method, since hashing a key of three parts would cost more than the rest of a muffled warning.
    private final Map<String, AtomicReferenceArray<@Nullable Counter>> counters = new ConcurrentHashMap<>();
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
        early.forEach(this::countSlowly);
    }

    @Override
    public void onCondition(ConditionEvent event) {
        String method = Objects.requireNonNullElse(event.method(), "none");
        ConditionKind kind = ConditionKind.of(event);
        AtomicReferenceArray<@Nullable Counter> known = counters.get(method);
        Counter counter = known == null ? null : known.get(index(kind, event.disposition()));
        if (counter != null) {
            counter.increment();
        } else {
            countSlowly(new Series(method, kind, event.disposition()), 1);
        }
    }

    @SuppressWarnings("EnumOrdinal") // The index is never stored.
    private static int index(ConditionKind kind, Disposition disposition) {
        return kind.ordinal() * DISPOSITIONS + disposition.ordinal();
    }

    private void countSlowly(Series series, long amount) {
        MeterRegistry ready = registryOrKeep(series, amount);
        if (ready != null) {
            Counter counter = Counter.builder("recourse.conditions")
                    .description("Conditions, by what was decided about them")
                    .tags(
                            "method",
                            series.method(),
                            "kind",
                            ConditionKind.tag(series.kind()),
                            "outcome",
                            ConditionKind.tag(series.disposition()))
                    .register(ready);
            counters.computeIfAbsent(series.method(), method -> new AtomicReferenceArray<>(SERIES_OF_A_METHOD))
                    .set(index(series.kind(), series.disposition()), counter);
            counter.increment((double) amount);
        }
    }

    private synchronized @Nullable MeterRegistry registryOrKeep(Series series, long amount) {
        if (registry == null) {
            duringStartUp.merge(series, amount, Long::sum);
        }
        return registry;
    }
}
