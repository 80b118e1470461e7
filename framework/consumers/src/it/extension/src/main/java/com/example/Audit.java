package com.example;

import dev.recourse.spi.ConditionEvent;
import dev.recourse.spi.ConditionListener;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Component;

// tag::listener
@Component
public class Audit implements ConditionListener {
    final List<String> lines = new CopyOnWriteArrayList<>();

    @Override
    public void onCondition(ConditionEvent event) {
        lines.add(event.severity() + " " + event.disposition() + " in " + event.method());
    }
}
// end::listener
