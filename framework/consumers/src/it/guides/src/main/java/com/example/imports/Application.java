package com.example.imports;

import com.example.imports.Orders.Order;
import java.util.List;
import java.util.stream.LongStream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.jdbc.core.JdbcTemplate;

@SpringBootApplication
public class Application {
    public static void main(String[] args) {
        List<Order> orders = LongStream.rangeClosed(1, 10_000)
                .mapToObj(id -> new Order(id, id % 3000 == 0 ? -1 : 1))
                .toList();

        try (var context = SpringApplication.run(Application.class, args)) {
            context.getBean(Orders.class).save(orders);

            JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
            System.out.println("Stored: " + jdbc.queryForObject("select count(*) from orders", Long.class));
        }
    }
}
