package com.example;

import java.util.List;

public class FailingJob implements Job<List<String>> {
    @Override
    public void run(List<String> calls) {
        calls.add("call");
        throw new IllegalStateException();
    }
}
