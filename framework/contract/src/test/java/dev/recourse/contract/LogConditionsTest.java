package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Diagnostics;
import dev.recourse.Resolution;
import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Sensitive;
import dev.recourse.annotation.WithWarning;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class LogConditionsTest extends Contract {
    @Test
    void logsWithItsContextInsideHandlersThatMuffleAndOutsideTheEntrySignal(CapturedOutput log) {
        BiFunction<String, String, String> service = advise(new BiFunction<String, String, String>() {
            @Override
            @WithWarning("on entry")
            @LogConditions(context = "user {user}, pin {1}")
            @OnWarning("muffle")
            public String apply(String user, @Sensitive String pin) {
                return "went on";
            }

            private Resolution muffle() {
                return Resolution.muffle();
            }
        });

        assertThat(service.apply("ada", "not-for-logs")).isEqualTo("went on");
        assertThat(log.getAll()).containsPattern("on entry.*user ada, pin ").doesNotContain("not-for-logs");
    }

    @Test
    void nestedScopesWriteOneEntryWithTheFramesAsWritten(CapturedOutput log) {
        Consumer<Runnable> service = advise(new Consumer<Runnable>() {
            @Override
            @LogConditions
            public void accept(Runnable work) {
                work.run();
            }
        });

        assertThatThrownBy(() -> service.accept(() -> service.accept(() -> Conditions.stop(failure))))
                .isSameAs(failure);
        assertThat(log.getAll())
                .containsOnlyOnce("IllegalStateException: broken")
                .contains(".accept(LogConditionsTest.java:")
                .doesNotContain("aroundBody", "AjcClosure", "SpringCGLIB", "jdk.proxy");
    }

    @Test
    void dumpWritesAFileForAnErrorOnlyWhereAskedFor(@TempDir Path directory) {
        Consumer<Runnable> dumping = advise(new Consumer<Runnable>() {
            @Override
            @LogConditions(dump = true)
            public void accept(Runnable work) {
                work.run();
            }
        });
        Runnable logging = advise(new Runnable() {
            @Override
            @LogConditions
            public void run() {
                throw new IllegalStateException("only logged");
            }
        });

        Diagnostics.defaults().withDumpDirectory(directory).run(() -> {
            assertThatThrownBy(logging::run).hasMessage("only logged");
            assertThat(directory).isEmptyDirectory();
            assertThatThrownBy(() -> dumping.accept(() -> Conditions.stop(failure)))
                    .isSameAs(failure);
        });

        assertThat(directory.toFile().listFiles())
                .singleElement(InstanceOfAssertFactories.FILE)
                .content()
                .contains("broken");
    }
}
