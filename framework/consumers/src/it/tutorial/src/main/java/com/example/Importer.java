package com.example;

import com.example.Parser.Order;
import dev.recourse.annotation.DeferErrors;
import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class Importer {
    private final Parser parser;

    public Importer(Parser parser) {
        this.parser = parser;
    }

    @DeferErrors
    public List<Order> load(List<String> lines) {
        return lines.stream().flatMap(line -> parser.parse(line).stream()).toList();
    }
}
