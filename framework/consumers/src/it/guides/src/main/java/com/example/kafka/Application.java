package com.example.kafka;

import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.config.TopicBuilder;
import org.springframework.kafka.core.KafkaAdmin;
import org.springframework.kafka.core.KafkaTemplate;

@SpringBootApplication
public class Application {
    private static final CountDownLatch DEAD_LETTERS = new CountDownLatch(2);

    @Bean
    KafkaAdmin.NewTopics topics() {
        return new KafkaAdmin.NewTopics(
                TopicBuilder.name("orders").partitions(1).build(),
                TopicBuilder.name("orders-dlt").partitions(1).build());
    }

    @Bean
    ApplicationRunner send(KafkaTemplate<String, String> kafka, JdbcTemplate jdbc) {
        return arguments -> {
            Stream.of("1=40", "2=many", "3=2", "4=-1")
                    .map(order -> order.split("="))
                    .forEach(order -> kafka.send("orders", order[0], order[1]));
            DEAD_LETTERS.await();
            System.out.println("Stored: " + jdbc.queryForList("select id from orders order by id", Long.class));
        };
    }

    @KafkaListener(topics = "orders-dlt", groupId = "support")
    void onDeadLetter(ConsumerRecord<String, String> record) {
        System.out.println("Dead letter: " + record.key() + "=" + record.value());
        DEAD_LETTERS.countDown();
    }

    public static void main(String[] args) {
        SpringApplication.run(Application.class, args).close();
    }
}
