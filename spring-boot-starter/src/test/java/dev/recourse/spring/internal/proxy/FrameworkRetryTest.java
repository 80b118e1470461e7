package dev.recourse.spring.internal.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.spring.Contexts;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.util.ClassUtils;

/** Spring 7 has a retry of its own, which a post-processor puts first in the chain. The bean is compiled here, against that. */
@EnabledIf("isSpring7")
class FrameworkRetryTest {
    private static final String SOURCE = """
            import dev.recourse.Conditions;
            import dev.recourse.annotation.*;
            import java.util.concurrent.atomic.AtomicInteger;
            import org.springframework.resilience.annotation.*;
            import org.springframework.security.access.prepost.PreAuthorize;
            import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;

            @EnableResilientMethods
            @EnableMethodSecurity
            public class Remote {
                @OnError(orElse = "fallback")
                @Retryable(maxRetries = 2, delay = 0)
                @PreAuthorize("hasRole('CLERK')")
                public String call(AtomicInteger calls) {
                    throw new IllegalStateException("attempt " + calls.incrementAndGet());
                }

                @Restartable(name = "useValue")
                @Retryable(maxRetries = 2, delay = 0)
                public int signal(AtomicInteger calls) {
                    return Conditions.stop("attempt " + calls.incrementAndGet());
                }
            }
            """;

    static boolean isSpring7() {
        return ClassUtils.isPresent("org.springframework.resilience.annotation.Retryable", null);
    }

    @AfterEach
    void signOut() {
        SecurityContextHolder.clearContext();
    }

    @Test
    void itRunsUnderOnErrorAndInsideSecurityAndLetsARestartPass(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Remote.java"), SOURCE);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();

        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Class<?> type = loader.loadClass("Remote");
            Method call = type.getMethod("call", AtomicInteger.class);
            Contexts.with().withClassLoader(loader).withUserConfiguration(type).run(context -> {
                AtomicInteger calls = new AtomicInteger();
                Users.signIn("ROLE_CLERK");
                assertThat(call.invoke(context.getBean(type), calls)).isEqualTo("fallback");
                assertThat(calls).hasValue(3);

                Method signal = type.getMethod("signal", AtomicInteger.class);
                assertThat(Handlers.on(Exception.class, e -> Resolution.useValue(7))
                                .call(() -> signal.invoke(context.getBean(type), calls)))
                        .isEqualTo(7);
                assertThat(calls).hasValue(4);

                Users.signIn("ROLE_GUEST");
                assertThatThrownBy(() -> call.invoke(context.getBean(type), calls))
                        .hasCauseInstanceOf(AccessDeniedException.class);
            });
        }
    }
}
