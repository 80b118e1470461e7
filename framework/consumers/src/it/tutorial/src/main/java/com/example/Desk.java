package com.example;

import com.example.Parser.Order;
import dev.recourse.Resolution;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

@Service
public class Desk {
    private final Importer importer;

    public Desk(Importer importer) {
        this.importer = importer;
    }

    @OnCondition("askBack")
    @MuffleWarnings
    public List<Order> accept(List<String> lines) {
        return importer.load(lines);
    }

    private Resolution askBack(NumberFormatException error) {
        return Resolution.useValue(Optional.of(new Order("query", 1)));
    }

    @OnError(on = NumberFormatException.class, orElse = "-1")
    public int count(List<String> lines) {
        return importer.load(lines).size();
    }
}
