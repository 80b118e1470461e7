package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WovenTest {
    @Test
    void privateStaticMethodOffersARestartWithoutSpring() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.springframework.core.SpringVersion"));
        assertEquals(List.of(1, 3), new Importer().load(List.of("1", "x", "3")));
    }

    @Test
    void annotationOfAnInterfaceAppliesOnceAfterWeavingTwice() {
        List<String> calls = new ArrayList<>();

        assertThrows(IllegalStateException.class, () -> new FailingJob().run(calls));
        assertEquals(2, calls.size());
    }
}
