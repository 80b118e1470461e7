package dev.recourse.benchmarks.report;

import dev.recourse.benchmarks.BlockBenchmark;
import dev.recourse.benchmarks.CallBenchmark;
import dev.recourse.benchmarks.CallBenchmark.Company;
import dev.recourse.benchmarks.GrowthBenchmark;
import dev.recourse.benchmarks.SignalBenchmark;
import dev.recourse.benchmarks.StartUpBenchmark;
import dev.recourse.benchmarks.app.Side;
import dev.recourse.benchmarks.app.Stock.Answer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What is compared with what. */
final class Rows {
    static final int BEANS = 1_000;
    static final Path BEAN_CLASSES = Path.of("target", "many-beans");

    private static final Trial PASS_THROUGH = call("pass-through proxy", Side.PASS_THROUGH);
    private static final Trial ON_ERROR = call("`@OnError`", Side.ON_ERROR);
    private static final Trial WOVEN = call("`@OnError`, woven", Side.WOVEN);
    private static final Trial RETRYABLE = call("Spring 7 `@Retryable`", Side.SPRING_RETRYABLE);
    private static final Trial SPRING_RETRY = call("Spring Retry", Side.SPRING_RETRY);
    private static final Trial RESILIENCE4J = call("Resilience4j", Side.RESILIENCE4J);
    private static final Trial MUFFLED = signal("warning muffled", "muffled");
    private static final Trial THROWN = signal("`throw new` and `catch`", "thrownAndCaught");

    static final List<Row> ALL = List.of(
            new Row(ON_ERROR, PASS_THROUGH, 8),
            new Row(ON_ERROR, RETRYABLE, 8),
            new Row(WOVEN, RETRYABLE, 8),
            new Row(call("five annotations", Side.FIVE_ANNOTATIONS), ON_ERROR, 8),
            new Row(MUFFLED.with("metrics", true).noting("metrics on"), MUFFLED, 8),
            new Row(ON_ERROR, SPRING_RETRY, 1),
            new Row(ON_ERROR, RESILIENCE4J, 1),
            new Row(fallback(ON_ERROR), fallback(SPRING_RETRY), 1),
            new Row(fresh(ON_ERROR), fresh(SPRING_RETRY), 1),
            new Row(MUFFLED, THROWN, 1),
            new Row(signal("warning muffled by a handler method", "muffledByHandler"), THROWN, 1),
            new Row(signal("`recoverable` resumed", "resumed"), THROWN, 1),
            new Row(
                    signal("one warning, with call and frames", "muffledOnce"),
                    signal("`throw new` through the frames", "thrownToTheTop"),
                    1),
            new Row(
                    Trial.of("`TryCatch`", BlockBenchmark.class, "tryCatch"),
                    Trial.of("Failsafe", BlockBenchmark.class, "failsafe"),
                    1),
            new Row(ON_ERROR.onTwoThreads(), ON_ERROR, 1),
            growth("deferred errors", "deferredErrors", 10_000),
            growth("nested handlers", "handlerDepth", 50),
            growth("bulk items", "bulkItems", 1_000),
            new Row(
                    startUp("start-up", Side.ON_ERROR),
                    startUp("start-up, pass-through proxies", Side.PASS_THROUGH),
                    40));

    private Rows() {}

    private static Trial call(String label, Side side) {
        return Trial.of(label, CallBenchmark.class, "call").with("side", side).with("company", Company.CROWD);
    }

    private static Trial fallback(Trial call) {
        return call.with("answer", Answer.SAME_EXCEPTION).noting("fallback");
    }

    private static Trial fresh(Trial call) {
        return call.with("answer", Answer.NEW_EXCEPTION).noting("fallback for a new exception");
    }

    private static Trial signal(String label, String method) {
        return Trial.of(label, SignalBenchmark.class, method);
    }

    private static Trial startUp(String label, Side side) {
        return Trial.of(label, StartUpBenchmark.class, "start")
                .with("side", side)
                .with("beans", BEANS)
                .with("directory", BEAN_CLASSES)
                .inColdJvm();
    }

    private static Row growth(String what, String method, int size) {
        return new Row(sized(what, method, 10 * size), sized(what, method, size), 1);
    }

    private static Trial sized(String what, String method, int size) {
        return Trial.of(String.format(Locale.ROOT, "%,d %s", size, what), GrowthBenchmark.class, method)
                .with("size", size);
    }
}
