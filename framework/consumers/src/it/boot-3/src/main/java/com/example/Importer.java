package com.example;

import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class Importer {
    private final Parser parser;

    public Importer(Parser parser) {
        this.parser = parser;
    }

    public List<Integer> load(List<String> rows) {
        return rows.stream().flatMap(row -> parser.parse(row).stream()).toList();
    }
}
