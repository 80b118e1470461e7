package dev.recourse.benchmarks.imports;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity(name = "line")
public class LineEntity {
    @Id
    int number;

    String product = "";
    int quantity;

    protected LineEntity() {}

    LineEntity(Line line) {
        number = line.number();
        product = line.product();
        quantity = line.quantity();
    }
}
