package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.aop.support.AopUtils;

/** Proves that each run of the suite is in the mode that it claims. */
class ModeTest extends Contract {
    private final Supplier<List<String>> service = advise(new Supplier<List<String>>() {
        @Override
        @OnError("callers")
        public List<String> get() {
            throw new IllegalStateException();
        }

        private List<String> callers(IllegalStateException error) {
            return Stream.of(error.getStackTrace())
                    .map(StackTraceElement::getClassName)
                    .toList();
        }
    });

    @Test
    void objectIsTheKindOfProxyThatTheModeNames() {
        assertThat(AopUtils.isCglibProxy(service)).isEqualTo(Mode.CURRENT == Mode.CGLIB_PROXY);
        assertThat(AopUtils.isJdkDynamicProxy(service)).isEqualTo(Mode.CURRENT == Mode.JDK_PROXY);
    }

    @Test
    void adviceComesFromTheWeaverOrFromSpringButNeverFromBoth() {
        List<String> callers = service.get();

        assertThat(callers.stream().anyMatch(name -> name.contains("$AjcClosure")))
                .isEqualTo(Mode.CURRENT.isWoven());
        assertThat(callers.stream().anyMatch(name -> name.startsWith("org.springframework.aop.")))
                .isEqualTo(!Mode.CURRENT.isWoven());
    }

    @Test
    void classFilesAreWovenOnlyAtCompileTime() {
        assertThat(ModeTest.class.getResource("ModeTest$1$AjcClosure1.class") != null)
                .isEqualTo(Mode.CURRENT.name().startsWith("COMPILE_TIME"));
    }

    @Test
    void agentRunsOnlyAtLoadTime() {
        assertThat(ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .anyMatch(argument -> argument.matches("-javaagent:.*aspectjweaver.*")))
                .isEqualTo(Mode.CURRENT.name().startsWith("LOAD_TIME"));
    }

    @Test
    void placeholdersAreResolvedOnlyByBoot() {
        Supplier<String> configured = advise(new Supplier<String>() {
            @Override
            @OnError(orElse = "${contract.greeting}")
            public String get() {
                throw failure;
            }
        });

        assertThat(configured.get()).isEqualTo(Mode.CURRENT.usesBoot() ? "hello" : "${contract.greeting}");
    }
}
