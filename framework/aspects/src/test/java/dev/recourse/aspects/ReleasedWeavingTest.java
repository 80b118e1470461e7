package dev.recourse.aspects;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ReleasedWeavingTest {
    @Test
    void classesWovenWithTheFirstReleaseKeepTheirAdvice() throws Exception {
        try (var loader = new URLClassLoader(
                new URL[] {getClass().getResource("/released/")}, getClass().getClassLoader())) {
            var prices = (Supplier<?>)
                    loader.loadClass("com.example.Prices").getConstructor().newInstance();

            assertThat(prices.get()).isEqualTo("2 -1 deferred");
        }
    }
}
