package com.example;

import dev.recourse.annotation.OnError;
import org.springframework.stereotype.Service;

@Service
public class Prices {
    @OnError("listPrice")
    public int quote() {
        throw new IllegalStateException("closed");
    }

    private int listPrice() {
        return 10;
    }
}
