package dev.recourse.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.FailedItem;
import dev.recourse.Resolution;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.Parkable;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.servers.Database;
import dev.recourse.servers.Postgres;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.aopalliance.intercept.MethodInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.IntegerDeserializer;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.config.ConcurrentKafkaListenerContainerFactory;
import org.springframework.kafka.config.KafkaListenerEndpointRegistry;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.kafka.listener.AbstractMessageListenerContainer;
import org.springframework.kafka.listener.CommonErrorHandler;
import org.springframework.kafka.listener.DeadLetterPublishingRecoverer;
import org.springframework.kafka.listener.DefaultErrorHandler;
import org.springframework.kafka.listener.adapter.RecordFilterStrategy;
import org.springframework.kafka.support.Acknowledgment;
import org.springframework.kafka.support.KafkaHeaders;
import org.springframework.kafka.support.converter.BatchMessagingMessageConverter;
import org.springframework.kafka.support.converter.MessagingMessageConverter;
import org.springframework.kafka.support.serializer.ErrorHandlingDeserializer;
import org.springframework.messaging.handler.annotation.Header;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.backoff.FixedBackOff;

@Timeout(120)
@ExtendWith(OutputCaptureExtension.class)
class ListenerTest {
    private static final AtomicInteger TOPICS = new AtomicInteger();
    private static final List<Object> SEEN = new CopyOnWriteArrayList<>();

    private final Database database = Postgres.newDatabase();
    private final JdbcTemplate jdbc = new JdbcTemplate(new DriverManagerDataSource(database.jdbcUrl()));
    private final String topic = "orders" + TOPICS.incrementAndGet();
    private final String dlt = topic + "-dlt";

    abstract static class Writing {
        @Autowired
        JdbcTemplate jdbc;
    }

    static class OneByOne extends Writing {
        @KafkaListener(topics = "${topic}")
        @Transactional
        @UsePolicy("orders")
        public void on(int id) {
            App.insert(jdbc, List.of(id));
        }
    }

    static class OneAcknowledging extends Writing {
        @KafkaListener(topics = "${topic}")
        @Transactional
        @UsePolicy("orders")
        public void on(int id, Acknowledgment acknowledgment) {
            acknowledgment.acknowledge();
            App.insert(jdbc, List.of(id));
        }
    }

    static class Acknowledging extends Writing {
        @KafkaListener(topics = "${topic}", batch = "true")
        @SplitOnError
        @Transactional
        @UsePolicy("orders")
        public void on(List<ConsumerRecord<String, Integer>> records, Acknowledgment acknowledgment) {
            App.insert(jdbc, records.stream().map(ConsumerRecord::value).toList());
            acknowledgment.acknowledge();
        }
    }

    /** Its payloads are converted, and the second of two equal ones is bad. */
    static class Filtered extends Writing {
        @KafkaListener(topics = "${topic}", containerFactory = "converting")
        @SplitOnError
        @Transactional
        @UsePolicy("orders")
        public void on(List<String> ids) {
            ids.forEach(id -> jdbc.update("insert into orders values (?)", Integer.valueOf(id)));
        }
    }

    static class Converting {
        @Bean
        ConcurrentKafkaListenerContainerFactory<Object, Object> converting(ConsumerFactory<Object, Object> consumers) {
            var factory = new ConcurrentKafkaListenerContainerFactory<Object, Object>();
            factory.setConsumerFactory(consumers);
            factory.setBatchListener(true);
            factory.getContainerProperties().setPollTimeout(200);
            factory.setBatchMessageConverter(new BatchMessagingMessageConverter(new MessagingMessageConverter() {
                @Override
                protected Object extractAndConvertValue(ConsumerRecord<?, ?> record, Type type) {
                    return record.value().toString();
                }
            }));
            factory.setRecordFilterStrategy(new RecordFilterStrategy<>() {
                @Override
                public boolean filter(ConsumerRecord<Object, Object> record) {
                    return record.value().equals(0);
                }

                @Override
                public List<ConsumerRecord<Object, Object>> filterBatch(List<ConsumerRecord<Object, Object>> records) {
                    return records.stream().filter(record -> !filter(record)).toList();
                }
            });
            factory.getContainerProperties().setAdviceChain((MethodInterceptor) call -> {
                SEEN.add(call.getMethod().getName());
                return call.proceed();
            });
            return factory;
        }
    }

    static class Store extends Writing {
        @SplitOnError
        @Transactional
        @UsePolicy("orders")
        public void write(List<Integer> ids) {
            App.insert(jdbc, ids);
        }
    }

    static class Delegating {
        @Autowired
        Store store;

        @KafkaListener(topics = "${topic}", batch = "true")
        public void on(List<Integer> ids) {
            store.write(ids.contains(99) ? ids.stream().sorted().toList() : ids);
        }
    }

    static class Parking extends Writing {
        @KafkaListener(topics = "${topic}", batch = "true")
        @Parkable("order")
        @SplitOnError
        @Transactional
        @UsePolicy("parking")
        public void on(List<Integer> ids) {
            App.insert(jdbc, ids);
        }
    }

    static class Repairing extends Writing {
        @KafkaListener(topics = "${topic}", batch = "true")
        @SplitOnError
        @Transactional
        @OnCondition("repair")
        public void on(List<Integer> ids) {
            App.insert(
                    jdbc,
                    ids.stream()
                            .map(id -> id == 0 ? Conditions.recoverable(Integer.class, new ArithmeticException()) : id)
                            .toList());
        }

        Resolution repair(RuntimeException error) {
            int id = (Integer) FailedItem.current().orElseThrow().value();
            return id == 0 ? Resolution.useValue(100) : id < 0 ? Resolution.restart("replace", -id) : Resolution.skip();
        }
    }

    static class OwnHandling {
        @Bean
        DeadLetterPublishingRecoverer recoverer(KafkaTemplate<?, ?> template) {
            return new DeadLetterPublishingRecoverer(
                    template, (record, error) -> new TopicPartition(record.topic() + "-own", -1));
        }

        @Bean
        CommonErrorHandler handler() {
            return new DefaultErrorHandler((record, error) -> SEEN.add(record.key()), new FixedBackOff(0, 0));
        }
    }

    static class Patient {
        @KafkaListener(topics = "${topic}", properties = "max.poll.interval.ms=60000")
        @RetryOnError(attempts = 4, delay = "10s", multiplier = 2)
        public void on(int id) {}
    }

    static class WithHeaders {
        @KafkaListener(topics = "${topic}", batch = "true")
        @SplitOnError
        public void on(List<Integer> ids, @Header(KafkaHeaders.OFFSET) List<Long> offsets) {}
    }

    @BeforeEach
    void prepare() throws Exception {
        SEEN.clear();
        App.createTable(database);
        Broker.create(1, topic);
    }

    private ConfigurableApplicationContext start(List<Class<?>> beans, String... properties) {
        return App.start(Broker.ADDRESS, database.jdbcUrl(), topic, beans, properties);
    }

    private void consume(List<?> values, List<Class<?>> beans, String... properties) throws Exception {
        Broker.create(1, dlt);
        Broker.send(topic, values);
        try (var context = start(beans, properties)) {
            Broker.awaitCommitted(topic, values.size());
        }
    }

    private List<Integer> stored() {
        return jdbc.queryForList("select id from orders order by id", Integer.class);
    }

    private static String propertyFor(Class<?> listener) {
        return "spring.kafka.listener.ack-mode="
                + (listener.getSimpleName().endsWith("Acknowledging") ? "manual_immediate" : "batch");
    }

    private static void awaitLog(CapturedOutput log, String text) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> log.getOut().contains(text));
    }

    @ParameterizedTest
    @ValueSource(
            classes = {Orders.class, OneByOne.class, Acknowledging.class, OneAcknowledging.class, Delegating.class})
    void exactlyTheBadRecordsGoInOrderWithKeyAndHeadersAlsoForAnErrorAtCommit(Class<?> listener) throws Exception {
        consume(List.of(1, -2, 3, 13, 5, -2), List.of(listener, Store.class), propertyFor(listener));

        assertThat(stored()).containsExactly(1, 3, 5);
        assertThat(Broker.show(dlt)).containsExactly("k1=-2", "k3=13", "k5=-2");
        Headers headers = Broker.read(dlt).get(1).headers();
        assertThat(headers.lastHeader("place").value()).containsExactly(3);
        assertThat(headers.lastHeader(KafkaHeaders.DLT_ORIGINAL_TOPIC).value())
                .asString()
                .isEqualTo(topic);
    }

    @Test
    void equalPayloadsAreToldApartAfterTheFilterAndTheApplicationsAdviceStillRuns() throws Exception {
        consume(List.of(0, 7, 0, 7, 8), List.of(Filtered.class, Converting.class));

        assertThat(stored()).containsExactly(7, 8);
        assertThat(Broker.show(dlt)).containsExactly("k3=7");
        assertThat(SEEN).containsOnlyOnce("onMessage");
    }

    @Test
    void theStepDeclinesForAListThatIsNotTheBatchAndOutsideAListener(CapturedOutput log) throws Exception {
        Broker.create(1, dlt);
        Broker.send(topic, List.of(99, -1));
        try (var context = start(List.of(Delegating.class, Store.class))) {
            awaitLog(log, "Delivery 2 from");
            assertThatThrownBy(() -> context.getBean(Store.class).write(List.of(-5)))
                    .isInstanceOf(DataIntegrityViolationException.class);
        }
        assertThat(Broker.show(dlt)).isEmpty();
        assertThat(Broker.committed(topic)).isZero();
    }

    @Test
    void parkingWorksInAListener() throws Exception {
        consume(List.of(1, -2, 13, 4), List.of(Parking.class));

        assertThat(stored()).containsExactly(1, 4);
        assertThat(jdbc.queryForList("select arguments from recourse_parked_call order by id", String.class))
                .containsExactly("[[-2]]", "[[13]]");
    }

    @Test
    void soDoSkipUseValueAndReplace() throws Exception {
        consume(List.of(1, -2, 13, 0), List.of(Repairing.class));

        assertThat(stored()).containsExactly(1, 2, 100);
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void aRecordThatCannotBeDeserializedGoesAsItsBytes(boolean batch, boolean wrapped) throws Exception {
        String[] properties = wrapped
                ? new String[] {
                    "spring.kafka.consumer.value-deserializer=" + ErrorHandlingDeserializer.class.getName(),
                    "spring.kafka.consumer.properties.spring.deserializer.value.delegate.class="
                            + IntegerDeserializer.class.getName()
                }
                : new String[0];

        consume(List.of(-1, "not a number", 3, -4, 5), List.of(batch ? Orders.class : OneByOne.class), properties);

        assertThat(stored()).containsExactly(3, 5);
        assertThat(Broker.show(dlt)).containsExactly("k0=-1", "k1=not a number", "k3=-4");
    }

    @ParameterizedTest
    @ValueSource(classes = {Orders.class, OneByOne.class})
    void whileTheDatabaseIsDownNothingIsCommittedOrDeadLettered(Class<?> listener, CapturedOutput log)
            throws Exception {
        Broker.create(1, dlt);
        Database other = Postgres.newDatabase();
        // The longest wait is half the poll interval, so more than ten deliveries take little time.
        try (var context = start(
                List.of(listener),
                "spring.kafka.consumer.properties.max.poll.interval.ms=1200",
                "spring.kafka.consumer.heartbeat-interval=200ms")) {
            other.execute("alter database " + database.name() + " allow_connections false");
            other.execute(
                    "select pg_terminate_backend(pid) from pg_stat_activity where datname = '" + database.name() + "'");
            Broker.send(topic, List.of(1, -2, 3));
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> log.getOut().split("Delivery \\d+ from \\[?" + topic + "-", -1).length > 12);
            assertThat(Broker.committed(topic)).isZero();
            assertThat(Broker.show(dlt)).isEmpty();

            other.execute("alter database " + database.name() + " allow_connections true");
            Broker.awaitCommitted(topic, 3);
        }
        assertThat(stored()).containsExactly(1, 3);
        assertThat(Broker.show(dlt)).containsOnly("k1=-2");
    }

    @ParameterizedTest
    @ValueSource(classes = {Acknowledging.class, OneAcknowledging.class})
    void ifTheSendFailsTheOffsetWaitsForIt(Class<?> listener, CapturedOutput log) throws Exception {
        Broker.send(topic, List.of(1, 13, 3));
        try (var context =
                start(List.of(listener), propertyFor(listener), "spring.kafka.producer.properties.max.block.ms=300")) {
            awaitLog(log, "Delivery 2 from");
            assertThat(Broker.committed(topic)).isLessThan(2);

            Broker.create(1, dlt);
            Broker.awaitCommitted(topic, 3);
        }
        assertThat(stored()).containsExactly(1, 3);
        assertThat(Broker.show(dlt)).containsOnly("k1=13");
    }

    @Test
    void theApplicationsOwnRecovererAndErrorHandlerAreUsed() throws Exception {
        Broker.create(1, topic + "-own");

        consume(
                List.of(-1, "not a number", 3),
                List.of(OneByOne.class, OwnHandling.class),
                "spring.kafka.consumer.value-deserializer=" + ErrorHandlingDeserializer.class.getName(),
                "spring.kafka.consumer.properties.spring.deserializer.value.delegate.class="
                        + IntegerDeserializer.class.getName());

        assertThat(Broker.show(topic + "-own")).containsExactly("k0=-1");
        assertThat(SEEN).containsExactly("k1");
    }

    @Test
    void startUpWarnsOfLongRetriesAndLeavesOtherListenersAlone(CapturedOutput log) {
        try (var context = start(List.of(Patient.class), "spring.kafka.listener.auto-startup=false")) {
            assertThat(context.getBean(KafkaListenerEndpointRegistry.class).getListenerContainers())
                    .singleElement()
                    .satisfies(container -> assertThat(
                                    ((AbstractMessageListenerContainer<?, ?>) container).getCommonErrorHandler())
                            .isNull());
        }
        assertThat(log).contains("Patient.on(int): Its retries can wait for 70000 ms");
    }

    @Test
    void aListOfHeadersIsRefusedByName() {
        assertThatThrownBy(() -> start(List.of(WithHeaders.class)))
                .hasStackTraceContaining("its @Header parameter List<Long> would not be split");
    }
}
