package com.example;

import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.spi.PolicyStep;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Component;

// tag::step
@Component
public class Quarantine implements PolicyStep {
    final List<String> kept = new CopyOnWriteArrayList<>();

    @Override
    public String name() {
        return "quarantine";
    }

    @Override
    public Resolution apply(Object condition, String folder) {
        if (!Restarts.isAvailable("skip")) {
            return Resolution.decline();
        }
        kept.add(folder + ": " + condition);
        return Resolution.skip();
    }
}
// end::step
