package com.example.imports;

import dev.recourse.FailedItem;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import java.util.List;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Orders {
    public record Order(long id, int quantity) {}

    private final JdbcTemplate jdbc;

    public Orders(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    // tag::split
    @SplitOnError
    @Transactional
    @UsePolicy("lenient")
    // end::split
    @OnCondition("report")
    // tag::split
    public void save(List<Order> orders) {
        jdbc.batchUpdate("insert into orders values (?, ?)", orders, orders.size(), (insert, order) -> {
            insert.setLong(1, order.id());
            insert.setInt(2, order.quantity());
        });
    }
    // end::split

    private void report(DataIntegrityViolationException error) {
        FailedItem.current().ifPresent(item -> System.out.println("Left out: " + item.value()));
    }
}
