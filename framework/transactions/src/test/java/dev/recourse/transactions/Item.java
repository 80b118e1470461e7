package dev.recourse.transactions;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.PostPersist;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Transient;

@Entity(name = "item")
public class Item {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "item_seq")
    @SequenceGenerator(name = "item_seq", sequenceName = "item_seq")
    Long id;

    int code;

    @Transient
    Runnable onFlush = () -> {};

    Item() {}

    Item(int code) {
        this.code = code;
    }

    @PostPersist
    void flushed() {
        onFlush.run();
    }
}
