package com.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** One line of the file. The GPS code is null if it has none. */
public record Row(String name, String gpsCode) {
    static List<Row> readAll(Path file) throws IOException {
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setHeader().setNullString("").get();
        try (CSVParser lines = format.parse(Files.newBufferedReader(file))) {
            return lines.stream()
                    .map(line -> new Row(line.get("name"), line.get("gps_code")))
                    .toList();
        }
    }
}
