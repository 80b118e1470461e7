package com.example;

import dev.recourse.annotation.OnError;

public final class Settings {
    private Settings() {}

    @OnError(orElse = "8080", on = NumberFormatException.class)
    public static int port(String text) {
        return Integer.parseInt(text);
    }
}
