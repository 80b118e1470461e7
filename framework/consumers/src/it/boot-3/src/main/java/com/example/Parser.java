package com.example;

import dev.recourse.annotation.Restartable;
import java.util.Optional;
import org.springframework.stereotype.Component;

@Component
public class Parser {
    @Restartable
    public Optional<Integer> parse(String row) {
        return Optional.of(Integer.valueOf(row));
    }
}
