package com.example.retry;

import dev.recourse.Conditions;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import java.io.IOException;
import org.springframework.stereotype.Service;

@Service
public class Prices {
    public interface Exchange {
        int price(String item) throws IOException;
    }

    private final Exchange exchange;

    public Prices(Exchange exchange) {
        this.exchange = exchange;
    }

    @OnError("listPrice")
    @RetryOnError(on = IOException.class, delay = "100ms", multiplier = 2)
    public int quote(String item) throws IOException {
        return exchange.price(item);
    }

    private int listPrice(IOException error, String item) {
        Conditions.warn("Using the list price of " + item + ": " + error.getMessage());
        return 10;
    }
}
