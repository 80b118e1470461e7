package com.example;

import dev.recourse.Resolution;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.Restartable;
import java.util.List;
import java.util.Optional;

// tag::importer
public final class Importer {
    @OnCondition("skipBadRow")
    public List<Integer> load(List<String> rows) {
        return rows.stream().flatMap(row -> parse(row).stream()).toList();
    }

    @Restartable
    private static Optional<Integer> parse(String row) {
        return Optional.of(Integer.valueOf(row));
    }

    private Resolution skipBadRow(NumberFormatException error) {
        return Resolution.skip();
    }
}
// end::importer
