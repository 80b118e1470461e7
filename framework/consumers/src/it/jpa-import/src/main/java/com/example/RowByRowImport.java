package com.example;

import dev.recourse.Outcome;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.annotation.UsePolicy;
import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class RowByRowImport {
    private final RowWriter writer;

    RowByRowImport(RowWriter writer) {
        this.writer = writer;
    }

    // tag::import
    @CaptureConditions
    @UsePolicy("lenient")
    public Outcome<Integer> load(List<Row> rows) {
        rows.forEach(writer::save);
        return Outcome.of(rows.size());
    }
    // end::import
}
