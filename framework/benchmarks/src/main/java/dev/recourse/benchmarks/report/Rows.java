package dev.recourse.benchmarks.report;

import static dev.recourse.benchmarks.report.Mark.atMost;
import static dev.recourse.benchmarks.report.Mark.fasterBy;
import static dev.recourse.benchmarks.report.Row.fasterThan;
import static dev.recourse.benchmarks.report.Row.marked;
import static dev.recourse.benchmarks.report.Row.timeOver;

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
            marked(ON_ERROR, atMost(1.3, 1), PASS_THROUGH),
            marked(ON_ERROR, fasterBy(3, 5), RETRYABLE, SPRING_RETRY, RESILIENCE4J),
            marked(WOVEN, fasterBy(6, 15), RETRYABLE, SPRING_RETRY, RESILIENCE4J),
            marked(call("five annotations", Side.FIVE_ANNOTATIONS), atMost(2, 1.3), ON_ERROR),
            marked(fallback(ON_ERROR), fasterBy(8, 20), fallback(SPRING_RETRY), fallback(RESILIENCE4J)),
            marked(MUFFLED, fasterBy(200, 500), THROWN),
            marked(signal("`recoverable` resumed", "resumed"), fasterBy(100, 300), THROWN),
            marked(
                    Trial.of("`TryCatch`", BlockBenchmark.class, "tryCatch"),
                    fasterBy(5, 15),
                    Trial.of("Failsafe", BlockBenchmark.class, "failsafe")),
            marked(
                    startUp("start-up", Side.ON_ERROR),
                    atMost(1.1, 1),
                    startUp("start-up, pass-through proxies", Side.PASS_THROUGH)),
            timeOver(polluted(ON_ERROR), polluted(PASS_THROUGH)),
            fasterThan(polluted(ON_ERROR), polluted(RETRYABLE)),
            fasterThan(polluted(WOVEN), polluted(RETRYABLE)),
            fasterThan(fresh(ON_ERROR), fresh(SPRING_RETRY), fresh(RESILIENCE4J)),
            fasterThan(signal("warning muffled by a handler method", "muffledByHandler"), THROWN),
            fasterThan(
                    signal("one warning, with call and frames", "muffledOnce"),
                    signal("`throw new` through the frames", "thrownToTheTop")),
            timeOver(ON_ERROR.onTwoThreads(), ON_ERROR),
            timeOver(fallback(ON_ERROR).onTwoThreads(), fallback(ON_ERROR)),
            timeOver(MUFFLED.onTwoThreads(), MUFFLED),
            timeOver(PASS_THROUGH.onTwoThreads(), PASS_THROUGH),
            timeOver(ON_ERROR.with("company", Company.METRICS).noting("metrics on"), ON_ERROR),
            timeOver(fallback(ON_ERROR).with("company", Company.METRICS).noting("metrics on"), fallback(ON_ERROR)),
            timeOver(MUFFLED.with("metrics", true).noting("metrics on"), MUFFLED),
            growth("deferred errors", "deferredErrors", 10_000),
            growth("nested handlers", "handlerDepth", 50),
            growth("bulk items", "bulkItems", 1_000));

    private Rows() {}

    private static Trial call(String label, Side side) {
        return Trial.of(label, CallBenchmark.class, "call").with("side", side);
    }

    private static Trial fallback(Trial call) {
        return call.with("answer", Answer.SAME_EXCEPTION).noting("fallback");
    }

    private static Trial fresh(Trial call) {
        return call.with("answer", Answer.NEW_EXCEPTION).noting("fallback for a new exception");
    }

    private static Trial polluted(Trial call) {
        return call.with("company", Company.CROWD).noting("polluted profiles");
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
        return timeOver(sized(what, method, 10 * size), sized(what, method, size));
    }

    private static Trial sized(String what, String method, int size) {
        return Trial.of(String.format(Locale.ROOT, "%,d %s", size, what), GrowthBenchmark.class, method)
                .with("size", size);
    }
}
