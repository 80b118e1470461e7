package dev.recourse.spring.internal.parking;

import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.ParkedCalls;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.TimeGauge;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Publishes how many calls of each name wait, and since when. Each reading is a query. */
final class ParkedGauges implements SmartInitializingSingleton {
    private final ParkedCalls calls;
    private final ObjectProvider<MeterRegistry> registries;

    ParkedGauges(ParkedCalls calls, ObjectProvider<MeterRegistry> registries) {
        this.calls = calls;
        this.registries = registries;
    }

    @Override
    public void afterSingletonsInstantiated() {
        registries.ifUnique(registry -> calls.names().forEach(name -> {
            Gauge.builder("recourse.parked.calls", () -> calls.count(name, ParkedCall.State.PARKED))
                    .description("Parked calls that wait")
                    .tag("name", name)
                    .register(registry);
            TimeGauge.builder("recourse.parked.oldest.age", () -> ageOfOldest(name), TimeUnit.MILLISECONDS)
                    .description("How long the oldest parked call has waited")
                    .tag("name", name)
                    .register(registry);
        }));
    }

    private long ageOfOldest(String name) {
        return calls.list(name, ParkedCall.State.PARKED, 0, 1).stream()
                .mapToLong(oldest ->
                        Duration.between(oldest.parkedAt(), Instant.now()).toMillis())
                .findFirst()
                .orElse(0);
    }
}
