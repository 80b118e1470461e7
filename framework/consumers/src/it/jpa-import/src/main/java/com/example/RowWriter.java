package com.example;

import dev.recourse.annotation.Restartable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
public class RowWriter {
    private final Airports airports;

    RowWriter(Airports airports) {
        this.airports = airports;
    }

    // tag::writer
    @Restartable
    @Transactional(propagation = Propagation.REQUIRES_NEW)
    public void save(Row row) {
        airports.save(new Airport(row));
    }
    // end::writer
}
