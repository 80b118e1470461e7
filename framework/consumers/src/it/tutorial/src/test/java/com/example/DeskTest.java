package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.Parser.Order;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class DeskTest {
    private final List<String> lines = List.of("nut,many", "bolt,40");

    @Autowired
    Desk desk;

    @Test
    void aCallingHandlerRepairsTheLineAndTheLoopGoesOn() {
        assertThat(desk.accept(lines)).containsExactly(new Order("query", 1), new Order("bolt", 40));
    }

    @Test
    void anExitingHandlerGivesTheResultOfTheWholeMethod() {
        assertThat(desk.count(lines)).isEqualTo(-1);
    }
}
