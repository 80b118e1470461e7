package com.example;

import dev.recourse.Conditions;
import dev.recourse.annotation.Restartable;
import java.util.Optional;
import org.springframework.stereotype.Component;

@Component
public class Parser {
    public record Order(String item, int quantity) {}

    @Restartable
    public Optional<Order> parse(String line) {
        String[] cells = line.split(",", 2);
        int quantity = Integer.parseInt(cells[1]);
        if (quantity == 0) {
            Conditions.warn("No " + cells[0] + " is ordered");
        }
        return Optional.of(new Order(cells[0], quantity));
    }
}
