package dev.recourse.aspects.internal.async;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.core.Appender;
import dev.recourse.annotation.OnError;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.internal.async.FutureRun;
import dev.recourse.internal.engine.Run;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;

class WithoutReactorTest {
    /** Loaded again where there is no Reactor. */
    public static class Service extends Advised implements Supplier<String> {
        @OnError(orElse = "fallback")
        CompletableFuture<String> later() {
            return null;
        }

        @OnError(orElse = "fallback")
        String now() {
            return null;
        }

        @Override
        public String get() {
            return as("now", () -> "value") + " "
                    + as("later", () -> CompletableFuture.<String>failedFuture(failure))
                            .join();
        }
    }

    @Test
    void valuesAndFuturesAskForNoClassOfReactor() throws Exception {
        URL[] path = Stream.of(Run.class, Plan.class, Service.class, Logger.class, Appender.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        List<String> asked = new CopyOnWriteArrayList<>();

        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                asked.add(name);
                return super.findClass(name);
            }
        }) {
            Object service =
                    loader.loadClass(Service.class.getName()).getConstructor().newInstance();

            assertThat(((Supplier<?>) service).get()).isEqualTo("value fallback");
        }
        assertThat(asked)
                .contains(FutureRun.class.getName())
                .noneMatch(name -> name.startsWith("reactor.") || name.startsWith("org.reactivestreams."));
    }
}
