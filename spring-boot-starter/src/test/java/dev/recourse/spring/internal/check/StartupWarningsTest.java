package dev.recourse.spring.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.spring.Contexts;
import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.ClassUtils;

class StartupWarningsTest {
    static class Base {
        public void inherited() {
            parse("", 1L);
        }

        public int parse(String cell, long line) {
            return 0;
        }
    }

    static class Importer extends Base implements ToIntFunction<String> {
        Importer self;
        int count;

        @Override
        @RetryOnError
        public int parse(String cell, long line) {
            return super.parse(cell, line);
        }

        @Override
        @RetryOnError
        public int applyAsInt(String cell) {
            return 0;
        }

        public void direct(String[] cells) {
            parse(count++ > 0 ? cells[0] + 1.5 : "", cells.length * 2L);
        }

        public void lambda(List<String> cells) {
            cells.forEach(cell -> parse(cell, 0));
        }

        public void reference(List<String> cells) {
            cells.forEach(this::applyAsInt);
        }

        public Runnable anonymous() {
            return new Runnable() {
                @Override
                public void run() {
                    parse("", 0);
                }
            };
        }

        public void throughTheProxy(List<String> cells, Importer other) {
            self.parse(toString(), count);
            other.parse(String.valueOf(this), 2);
            cells.forEach(self::applyAsInt);
        }
    }

    static class Ledger {
        long limit = 5_000_000_000L;

        @RetryOnError
        public void post() {}

        class Entry {
            void close() {
                post();
            }
        }
    }

    static class Starting {
        @PostConstruct
        @RetryOnError
        public void load() {
            System.out.println("loading");
        }
    }

    static class Orders {
        @OnError("fallback")
        public void place() {}

        @Transactional
        @RetryOnError
        public void fallback() {}
    }

    private static String logOf(ApplicationContextRunner runner) {
        return Contexts.output(() -> runner.run(context -> assertThat(context).hasNotFailed()));
    }

    @Test
    void aCallOnThisNamesBothMethods() {
        assertThat(logOf(Contexts.with(Importer.class)))
                .hasLineCount(2)
                .contains(
                        "Importer.parse(String, long): Its annotations do nothing when Base.inherited or Importer.anonymous or Importer.direct or Importer.lambda calls it")
                .contains("Importer.applyAsInt(String): Its annotations do nothing when Importer.reference calls it");
    }

    @Test
    void aCallIsFoundWhereOnlyAnInnerClassMakesIt() {
        assertThat(logOf(Contexts.with(Ledger.class)))
                .contains("Ledger.post(): Its annotations do nothing when Ledger.Entry calls it");
    }

    @Test
    void aLifecycleMethodIsNamedBeforeItRuns() {
        assertThat(logOf(Contexts.with(Starting.class)))
                .containsSubsequence("Starting.load(): Its annotations do nothing when Spring initializes", "loading");
    }

    @Test
    void adviceOnAHandlerIsNamed() {
        assertThat(logOf(Contexts.with(Orders.class)))
                .contains(
                        "Orders.fallback: @Transactional and @RetryOnError will not act when it runs as the handler of Orders.place()");
    }

    @Test
    void theLogbackBridgeSaysThatItNeedsLogback() {
        var runner = Contexts.with()
                .withConfiguration(AutoConfigurations.of(ClassUtils.resolveClassName(
                        "dev.recourse.spring.internal.bridge.BridgeAutoConfiguration", null)))
                .withClassLoader(new FilteredClassLoader("ch.qos.logback"));

        assertThat(logOf(runner)).isEmpty();
        assertThat(logOf(runner.withPropertyValues("recourse.bridges.logback.loggers=com.acme")))
                .contains("does not log with Logback");
    }

    @Test
    void onePropertyMakesThemErrorsAndAnotherSilencesOne() {
        var strict = Contexts.with(Importer.class).withPropertyValues("recourse.startup.fail-on-warnings=true");

        assertThat(Contexts.mistakes(strict.withPropertyValues("recourse.startup.silence=self-call:Importer.parse")))
                .contains("Importer.applyAsInt")
                .doesNotContain("Importer.parse");
        assertThat(logOf(strict.withPropertyValues("recourse.startup.silence=self-call")))
                .isEmpty();
    }
}
