package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.Diagnostics;
import dev.recourse.annotation.LogConditions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Whatever an argument is like, the entry and the dump stay short, and the method's own error arrives. */
@ExtendWith(OutputCaptureExtension.class)
class AwkwardArgumentsTest extends Contract {
    private static final int SHORT = 20_000;

    @TempDir
    private Path directory;

    static class Broken {
        @Override
        public String toString() {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void hugeArgumentIsCut(CapturedOutput log) {
        assertShownAs(Collections.nCopies(Integer.MAX_VALUE, 0), "[" + "0, ".repeat(20) + "...]", log);
    }

    @Test
    void cyclicArgumentEnds(CapturedOutput log) {
        List<Object> list = new ArrayList<>();
        list.add(Map.of("k", list));

        assertShownAs(list, "[{k=[{k=[...]}]}]", log);
    }

    @Test
    void argumentWhoseToStringThrowsIsNamed(CapturedOutput log) {
        assertShownAs(new Broken(), "<Broken failed with UnsupportedOperationException>", log);
    }

    private void assertShownAs(Object argument, String text, CapturedOutput log) {
        Consumer<Object> service = advise(new Consumer<Object>() {
            @Override
            @LogConditions(context = "with {value}", dump = true)
            public void accept(Object value) {
                Conditions.stop(failure);
            }
        });
        int before = log.length();

        assertThatThrownBy(() ->
                        Diagnostics.defaults().withDumpDirectory(directory).run(() -> service.accept(argument)))
                .isSameAs(failure)
                .hasNoSuppressedExceptions();
        assertThat(log.getAll().substring(before)).contains("with " + text).hasSizeLessThan(SHORT);
        assertThat(directory.toFile().listFiles())
                .singleElement(InstanceOfAssertFactories.FILE)
                .content()
                .contains('"' + text + '"')
                .hasSizeLessThan(SHORT);
    }
}
