package dev.recourse.kafka;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.Awaitility;
import org.springframework.kafka.test.EmbeddedKafkaKraftBroker;

/** Apache's own broker, started once for the JVM. */
final class Broker {
    static final String ADDRESS = start();

    private static final Admin ADMIN = Admin.create(Map.of("bootstrap.servers", ADDRESS));
    private static final KafkaProducer<String, byte[]> PRODUCER = new KafkaProducer<>(
            Map.of("bootstrap.servers", ADDRESS), new StringSerializer(), new ByteArraySerializer());

    private Broker() {}

    private static String start() {
        var broker = new EmbeddedKafkaKraftBroker(1, 1);
        broker.brokerProperties(Map.of(
                "auto.create.topics.enable",
                "false",
                "group.initial.rebalance.delay.ms",
                "0",
                "offsets.topic.num.partitions",
                "1",
                "group.min.session.timeout.ms",
                "1000"));
        broker.afterPropertiesSet();
        Runtime.getRuntime().addShutdownHook(new Thread(broker::destroy));
        return broker.getBrokersAsString();
    }

    static void create(int partitions, String... topics) throws Exception {
        ADMIN.createTopics(Stream.of(topics)
                        .map(topic -> new NewTopic(topic, partitions, (short) 1))
                        .toList())
                .all()
                .get();
        // A producer whose first batch comes before its partition has a leader is stuck out of sequence.
        Map<TopicPartition, OffsetSpec> ends = new HashMap<>();
        for (String topic : topics) {
            IntStream.range(0, partitions).forEach(i -> ends.put(new TopicPartition(topic, i), OffsetSpec.latest()));
        }
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(10))
                .ignoreExceptions()
                .until(() -> ADMIN.listOffsets(ends).all().get().size() == ends.size());
    }

    /** Sends each value with its place as the key and as a header. A text cannot be read as a number. */
    static void send(String topic, List<?> values) {
        for (int i = 0; i < values.size(); i++) {
            byte[] bytes = values.get(i) instanceof Integer number
                    ? ByteBuffer.allocate(4).putInt(number).array()
                    : values.get(i).toString().getBytes(StandardCharsets.UTF_8);
            var record = new ProducerRecord<>(topic, "k" + i, bytes);
            record.headers().add("place", new byte[] {(byte) i});
            var unused = PRODUCER.send(record);
        }
        PRODUCER.flush();
    }

    static List<ConsumerRecord<String, byte[]>> read(String topic) {
        try (var consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", ADDRESS, "fetch.max.wait.ms", "10"),
                new StringDeserializer(),
                new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(info -> new TopicPartition(topic, info.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            long count = consumer.endOffsets(partitions).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
            List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
            while (records.size() < count) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }

    /** Each record of a topic as its key and value. */
    static List<String> show(String topic) {
        return read(topic).stream()
                .map(record -> record.key() + "="
                        + (record.value().length == 4
                                ? ByteBuffer.wrap(record.value()).getInt()
                                : new String(record.value(), StandardCharsets.UTF_8)))
                .toList();
    }

    /** The sum of the offsets that the group of this name has committed. */
    static long committed(String group) throws Exception {
        return ADMIN.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get().values().stream()
                .filter(Objects::nonNull)
                .mapToLong(offset -> offset.offset())
                .sum();
    }

    static void awaitCommitted(String group, long offsets) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(20))
                .ignoreExceptions()
                .until(() -> committed(group) == offsets);
    }

    static long membersAtWork(String group) throws Exception {
        return ADMIN.describeConsumerGroups(List.of(group)).all().get().get(group).members().stream()
                .filter(member -> !member.assignment().topicPartitions().isEmpty())
                .count();
    }
}
