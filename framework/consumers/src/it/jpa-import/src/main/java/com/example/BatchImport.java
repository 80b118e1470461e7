package com.example;

import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class BatchImport {
    private final Airports airports;

    BatchImport(Airports airports) {
        this.airports = airports;
    }

    @SplitOnError
    @Transactional
    @UsePolicy("lenient")
    public void save(List<Row> rows) {
        rows.forEach(row -> airports.save(new Airport(row)));
    }
}
