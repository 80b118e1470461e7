package dev.recourse.demo.airports;

import org.jspecify.annotations.Nullable;

/** An airport as it is stored. A value that the file left blank is null. */
public record Airport(
        String ident,
        String type,
        String name,
        double latitude,
        double longitude,
        @Nullable Double elevation,
        @Nullable String country,
        @Nullable String municipality,
        @Nullable String gpsCode,
        @Nullable String iataCode) {}
