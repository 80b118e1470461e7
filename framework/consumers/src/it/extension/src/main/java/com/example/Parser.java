package com.example;

import dev.recourse.Conditions;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.UsePolicy;
import java.util.Optional;
import org.springframework.stereotype.Service;

@Service
public class Parser {
    @Restartable
    @UsePolicy("careful")
    public Optional<Integer> parse(String cell) {
        return cell.matches("\\d+") ? Optional.of(Integer.valueOf(cell)) : Conditions.stop(cell + " is no number");
    }
}
