package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class SettingsTest {
    @Test
    void agentFindsTheShippedAspectWithoutSpring() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.springframework.core.SpringVersion"));
        assertEquals(443, Settings.port("443"));
        assertEquals(8080, Settings.port("many"));
    }
}
