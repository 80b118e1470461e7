package dev.recourse.kafka;

import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.transaction.annotation.Transactional;

/** A batch listener that splits, and writes idempotently. */
class Orders {
    @Autowired
    JdbcTemplate jdbc;

    @KafkaListener(topics = "${topic}", batch = "true")
    @SplitOnError
    @Transactional
    @UsePolicy("orders")
    public void on(List<Integer> ids) {
        String sql = "insert into orders values (?) on conflict do nothing";
        jdbc.batchUpdate(sql, ids, ids.size(), (insert, id) -> insert.setInt(1, id));
    }
}
