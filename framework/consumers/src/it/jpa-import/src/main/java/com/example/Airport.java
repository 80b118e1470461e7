package com.example;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Entity
public class Airport {
    @Id
    @GeneratedValue
    private Long id;

    private String name;
    private String gpsCode;

    protected Airport() {}

    Airport(Row row) {
        name = row.name();
        gpsCode = row.gpsCode();
    }
}
