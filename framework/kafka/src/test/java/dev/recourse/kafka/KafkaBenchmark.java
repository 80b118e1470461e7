package dev.recourse.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.servers.Database;
import dev.recourse.servers.Postgres;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.config.KafkaListenerEndpointRegistry;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.kafka.listener.BatchListenerFailedException;
import org.springframework.kafka.listener.CommonErrorHandler;
import org.springframework.kafka.listener.DeadLetterPublishingRecoverer;
import org.springframework.kafka.listener.DefaultErrorHandler;
import org.springframework.kafka.listener.MessageListenerContainer;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.backoff.FixedBackOff;

/** Prints how long one consumer takes for the load of {@link KilledConsumerTest}, in each way of recovering. */
final class KafkaBenchmark {
    private static final int ROUNDS = 3;

    static class ByRecord {
        @Autowired
        JdbcTemplate jdbc;

        @KafkaListener(topics = "${topic}")
        @Transactional
        public void on(int id) {
            App.insert(jdbc, List.of(id));
        }
    }

    /** Spring commits the offsets before the named record, so each row before it must have committed. */
    static class NamingTheRecord {
        @Autowired
        JdbcTemplate jdbc;

        @Autowired
        TransactionTemplate transactions;

        @KafkaListener(topics = "${topic}", batch = "true")
        public void on(List<Integer> ids) {
            try {
                transactions.executeWithoutResult(status -> App.insert(jdbc, ids));
            } catch (DataIntegrityViolationException e) {
                // PostgreSQL's driver names the statement, which makes this the quickest that such a listener can be.
                Matcher entry = Pattern.compile("Batch entry (\\d+)")
                        .matcher(e.getCause().getMessage());
                int index = Integer.parseInt(
                        entry.results().findFirst().orElseThrow().group(1));
                if (index > 0) {
                    transactions.executeWithoutResult(status -> App.insert(jdbc, ids.subList(0, index)));
                }
                throw new BatchListenerFailedException("bad record", e, index);
            }
        }
    }

    static class WithoutBackoff {
        @Bean
        CommonErrorHandler handler(KafkaTemplate<?, ?> template) {
            return new DefaultErrorHandler(new DeadLetterPublishingRecoverer(template), new FixedBackOff(0, 0));
        }
    }

    private KafkaBenchmark() {}

    public static void main(String[] args) throws Exception {
        // The broker's threads would keep the JVM alive.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            thread.getThreadGroup().uncaughtException(thread, failure);
            System.exit(1);
        });
        Map<String, List<Class<?>>> ways = new LinkedHashMap<>();
        ways.put("`@SplitOnError` and `dead-letter`", List.of(Orders.class));
        ways.put("a record listener with `DefaultErrorHandler`", List.of(ByRecord.class, WithoutBackoff.class));
        ways.put(
                "a batch listener that throws `BatchListenerFailedException`",
                List.of(NamingTheRecord.class, WithoutBackoff.class));
        Database database = Postgres.newDurableDatabase();
        App.createTable(database);
        // The first is Kafka's default. Whatever else a consumer asks its broker queues behind a fetch that waits.
        for (String fetchWait : List.of("500ms", "10ms")) {
            Map<String, Long> best = new LinkedHashMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                for (var way : ways.entrySet()) {
                    best.merge(way.getKey(), time(database, way.getValue(), fetchWait), Math::min);
                }
            }
            long ours = best.values().iterator().next();
            best.forEach((way, millis) -> System.out.printf(
                    Locale.ROOT, "| %s | %s | %,d ms | %.1f |%n", fetchWait, way, millis, (double) millis / ours));
        }
        System.exit(0);
    }

    /** From the start of the container until the last offset is committed, if the right records are stored and dead-lettered. */
    private static long time(Database database, List<Class<?>> beans, String fetchWait) throws Exception {
        String topic = "timed-" + UUID.randomUUID();
        database.execute("truncate orders");
        Broker.create(4, topic, topic + "-dlt");
        Broker.send(topic, KilledConsumerTest.load());
        try (var context = App.start(
                Broker.ADDRESS,
                database.jdbcUrl(),
                topic,
                beans,
                "spring.kafka.listener.auto-startup=false",
                "spring.kafka.consumer.fetch-max-wait=" + fetchWait,
                "logging.level.root=off")) {
            long start = System.nanoTime();
            context.getBean(KafkaListenerEndpointRegistry.class)
                    .getListenerContainers()
                    .forEach(MessageListenerContainer::start);
            Broker.awaitCommitted(topic, KilledConsumerTest.RECORDS);
            long millis = (System.nanoTime() - start) / 1_000_000;
            assertThat(context.getBean(JdbcTemplate.class).queryForObject("select count(*) from orders", Integer.class))
                    .isEqualTo(19_800);
            assertThat(Broker.read(topic + "-dlt")).hasSize(200);
            return millis;
        }
    }
}
