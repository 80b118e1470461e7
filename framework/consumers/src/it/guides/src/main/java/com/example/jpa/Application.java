package com.example.jpa;

import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@SpringBootApplication
public class Application {
    public record Line(long id, int quantity) {}

    @Entity(name = "orders")
    public static class Order {
        @Id
        long id;

        int quantity;
    }

    @Service
    public static class Orders {
        @PersistenceContext
        private EntityManager entities;

        @SplitOnError
        @Transactional
        @UsePolicy("lenient")
        public int save(List<Line> lines) {
            for (Line line : lines) {
                Order order = new Order();
                order.id = line.id();
                order.quantity = line.quantity();
                entities.persist(order);
            }
            return lines.size();
        }
    }

    public static void main(String[] args) {
        try (var context = SpringApplication.run(Application.class, args)) {
            List<Line> lines = List.of(new Line(1, 40), new Line(2, -1), new Line(3, 2));
            System.out.println("Stored: " + context.getBean(Orders.class).save(lines));
        }
    }
}
