package com.example.parking;

import dev.recourse.annotation.Parkable;
import dev.recourse.annotation.UsePolicy;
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

    // tag::park
    @Parkable("order")
    @Transactional
    @UsePolicy("keep")
    public void place(Order order) {
        jdbc.update("insert into orders values (?, ?)", order.id(), order.quantity());
    }
    // end::park
}
