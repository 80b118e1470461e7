package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Resolution;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.spi.ConditionListener;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;

@ExtendWith(OutputCaptureExtension.class)
class MicrometerTest {
    static class Parser {
        @Restartable
        public Optional<Integer> parse(String text) {
            if (text.startsWith("0")) {
                Conditions.warn("leading zero in " + text);
            }
            return Optional.of(Integer.parseInt(text));
        }

        @Deferrable
        public void check(String text) {
            throw new IllegalArgumentException(text);
        }

        @RetryOnError(attempts = 3)
        @LogConditions
        public void connect() {
            throw new IllegalStateException("down");
        }
    }

    static class Importer {
        private final Parser parser;

        Importer(Parser parser) {
            this.parser = parser;
        }

        @OnCondition("skip")
        @MuffleWarnings
        public void load(String... rows) {
            Stream.of(rows).forEach(parser::parse);
        }

        Resolution skip(NumberFormatException e) {
            return Resolution.skip();
        }

        @UsePolicy("collect")
        public void collect(String... rows) {
            Conditions.deferErrors(() -> Stream.of(rows).forEach(parser::check));
        }

        @UsePolicy("collect")
        public void parse(String row) {
            parser.parse(row);
        }

        @OnError
        public void recover() {
            parser.connect();
        }

        @MuffleWarnings
        public void connect() {
            parser.connect();
        }
    }

    /** Signals while the post-processors are still being made. */
    static class Early implements BeanPostProcessor {
        @PostConstruct
        void warn() {
            Conditions.warn("early");
        }
    }

    static class Events implements ObservationHandler<Observation.Context> {
        final List<String> seen = new ArrayList<>();

        @Override
        public void onEvent(Observation.Event event, Observation.Context context) {
            seen.add(context.getName() + " " + event.getName() + " " + event.getContextualName());
        }

        @Override
        public boolean supportsContext(Observation.Context context) {
            return true;
        }
    }

    private static final String[] POLICY = {
        "recourse.policies.collect[0].when=java.lang.NumberFormatException", "recourse.policies.collect[0].then=defer"
    };

    private final ApplicationContextRunner small =
            Apps.small(Parser.class, Importer.class).withPropertyValues(POLICY);
    private final ApplicationContextRunner counting = small.withBean(SimpleMeterRegistry.class);

    private static List<String> counts(ApplicationContext context) {
        return context.getBean(MeterRegistry.class).find("recourse.conditions").counters().stream()
                .map(counter -> {
                    Meter.Id id = counter.getId();
                    assertThat(id.getTags()).extracting(Tag::getKey).containsExactly("kind", "method", "outcome");
                    return id.getTag("method") + " " + id.getTag("kind") + " " + id.getTag("outcome") + " "
                            + (int) counter.count();
                })
                .toList();
    }

    @Test
    void bootsRegistriesAreFoundLateAndGetEverything(CapturedOutput log) {
        Apps.whole(Early.class, Parser.class, Importer.class, Events.class)
                .withPropertyValues(POLICY)
                .run(context -> {
                    Observation.createNotStarted("import", context.getBean(ObservationRegistry.class))
                            .observe(() -> context.getBean(Importer.class).load("1", "x", "y"));

                    assertThat(counts(context))
                            .containsExactlyInAnyOrder(
                                    "none warning unhandled 1", "Parser.parse(String) error restarted 2");
                    assertThat(context.getBean(Events.class).seen)
                            .hasSize(2)
                            .containsOnly(
                                    "import recourse.error error restarted: java.lang.NumberFormatException in Parser.parse(String)");
                    assertThat(log).doesNotContain("not eligible for getting processed");
                });
    }

    @Test
    void noMessageOrArgumentIsEverATag() {
        counting.run(context -> {
            context.getBean(Importer.class)
                    .load(IntStream.range(0, 500).mapToObj(i -> "0" + i).toArray(String[]::new));

            assertThat(counts(context)).containsExactly("Parser.parse(String) warning muffled 500");
        });
    }

    @Test
    void eachAttemptCountsOnceWhereItFailed() {
        counting.run(context -> {
            context.getBean(Importer.class).recover();
            assertThatThrownBy(context.getBean(Importer.class)::connect).hasMessage("down");

            assertThat(counts(context))
                    .containsExactlyInAnyOrder(
                            "Parser.connect() error retried 4",
                            "Parser.connect() error handled 1",
                            "Parser.connect() error unhandled 1");
        });
    }

    @Test
    void deferredErrorsAreNotCountedAgainInTheirReport() {
        counting.run(context -> {
            Importer importer = context.getBean(Importer.class);
            assertThatThrownBy(() -> Conditions.deferErrors(() -> {
                        importer.collect("a", "b");
                    }))
                    .isInstanceOf(DeferredErrorsException.class);
            Conditions.capture(() -> Conditions.deferErrors(() -> importer.parse("x")));

            assertThat(counts(context))
                    .containsExactlyInAnyOrder(
                            "Parser.check(String) error deferred 2",
                            "Importer.collect(String[]) deferred-errors unhandled 1",
                            "Parser.parse(String) error deferred 1",
                            "none deferred-errors captured 1");
        });
    }

    @Test
    void twoLiveContextsCountTheirOwn() {
        counting.run(first -> counting.run(second -> {
            first.getBean(Importer.class).load("x");

            assertThat(counts(first)).containsExactly("Parser.parse(String) error restarted 1");
            assertThat(counts(second)).isEmpty();
        }));
    }

    @Test
    void anObservationGetsABoundedNumberOfEvents() {
        Events events = new Events();
        ObservationRegistry registry = ObservationRegistry.create();
        registry.observationConfig().observationHandler(events);
        small.withBean(ObservationRegistry.class, () -> registry).run(context -> {
            Runnable load = () -> context.getBean(Importer.class)
                    .load(Collections.nCopies(150, "01").toArray(String[]::new));
            load.run();
            assertThat(events.seen).isEmpty();

            Observation.createNotStarted("one", registry).observe(load);
            Observation.createNotStarted("two", registry).observe(load);
            assertThat(events.seen).hasSize(200);
        });
    }

    @Test
    void aFailingRegistryIsLoggedAndChangesNothing(CapturedOutput log) {
        counting.run(context -> {
            context.getBean(MeterRegistry.class)
                    .gauge(
                            "recourse.conditions",
                            List.of(
                                    Tag.of("method", "Parser.parse(String)"),
                                    Tag.of("kind", "error"),
                                    Tag.of("outcome", "restarted")),
                            1);

            context.getBean(Importer.class).load("x");

            assertThat(log).contains("A listener for conditions failed with java.lang.IllegalArgumentException");
        });
    }

    @Test
    void bothCanBeTurnedOff() {
        counting.withBean(ObservationRegistry.class, ObservationRegistry::create)
                .withPropertyValues("recourse.micrometer.counters=false", "recourse.micrometer.events=false")
                .run(context -> assertThat(context).doesNotHaveBean(ConditionListener.class));
    }
}
