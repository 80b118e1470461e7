package com.example;

import dev.recourse.Conditions;
import dev.recourse.annotation.OnError;
import java.util.function.IntSupplier;
import org.springframework.resilience.annotation.Retryable;
import org.springframework.stereotype.Service;

@Service
public class Prices {
    @OnError("lastKnown")
    @Retryable(maxRetries = 2, delay = 0)
    public int quote(IntSupplier exchange) {
        return exchange.getAsInt();
    }

    private int lastKnown(IllegalStateException error) {
        Conditions.warn("The price is stale: " + error.getMessage());
        return 42;
    }
}
