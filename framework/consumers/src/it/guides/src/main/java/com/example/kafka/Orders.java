package com.example.kafka;

import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Orders {
    private final JdbcTemplate jdbc;

    public Orders(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @KafkaListener(topics = "orders", batch = "true")
    @SplitOnError
    @Transactional
    @UsePolicy("orders")
    public void on(List<ConsumerRecord<String, String>> records) {
        for (var record : records) {
            jdbc.update(
                    "insert into orders values (?, ?) on conflict do nothing",
                    Long.valueOf(record.key()),
                    Integer.valueOf(record.value()));
        }
    }
}
