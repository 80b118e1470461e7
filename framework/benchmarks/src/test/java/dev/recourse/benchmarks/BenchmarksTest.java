package dev.recourse.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.recourse.benchmarks.CallBenchmark.Company;
import dev.recourse.benchmarks.app.ManyBeans;
import dev.recourse.benchmarks.app.Side;
import dev.recourse.benchmarks.app.Stock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each benchmark once, untimed, so that the build notices when one no longer measures what it says. */
class BenchmarksTest {
    @ParameterizedTest
    @CsvSource({
        "PASS_THROUGH, PRICE, NONE, A-1",
        "SPRING_RETRYABLE, PRICE, NONE, A-1",
        "FIVE_ANNOTATIONS, PRICE, NONE, A-1",
        "WOVEN, PRICE, CROWD, A-1",
        "ON_ERROR, NEW_EXCEPTION, METRICS, no price",
        "SPRING_RETRY, SAME_EXCEPTION, NONE, no price",
        "RESILIENCE4J, SAME_EXCEPTION, NONE, no price"
    })
    void everySideIsAdvisedAndGivesTheSameResult(Side side, Stock.Answer answer, Company company, String result) {
        CallBenchmark benchmark = new CallBenchmark();
        benchmark.side = side;
        benchmark.answer = answer;
        benchmark.company = company;
        benchmark.start();
        assertThat(benchmark.call()).isEqualTo(result);
        benchmark.stop();
    }

    @ParameterizedTest
    @EnumSource(names = {"ON_ERROR", "PASS_THROUGH"})
    void aSideWithoutItsAdviceIsNotMeasured(Side side) {
        try (var context = Side.ON_ERROR.application().run("--recourse.enabled=false")) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> side.checkAdvice(context))
                    .withMessage("The advice of " + side + " is not in force");
        }
    }

    @Test
    void everyConditionOfABatchIsDealtWith() {
        SignalBenchmark benchmark = new SignalBenchmark();
        benchmark.metrics = true;
        benchmark.start();
        assertThat(List.of(
                        benchmark.muffled(),
                        benchmark.muffledByHandler(),
                        benchmark.resumed(),
                        benchmark.thrownAndCaught()))
                .containsOnly(SignalBenchmark.BATCH);
        assertThat(List.of(benchmark.muffledOnce(), benchmark.thrownToTheTop())).containsOnly(1);
        benchmark.stop();
    }

    @Test
    void bothBlocksHaveAFallback() {
        assertThatNoException().isThrownBy(new BlockBenchmark()::check);
    }

    @Test
    void theWorkHasTheSizeAskedFor() {
        GrowthBenchmark benchmark = new GrowthBenchmark();
        benchmark.size = 200;
        benchmark.prepare();
        assertThat(benchmark.deferredErrors()).isEqualTo(200);
        assertThat(benchmark.handlerDepth()).isEqualTo(400);
        assertThat(benchmark.bulkItems()).isEqualTo(20);
    }

    @ParameterizedTest
    @EnumSource(names = {"ON_ERROR", "PASS_THROUGH"})
    void oneBeanInTenStartsWithAProxy(Side side, @TempDir Path directory) throws IOException {
        StartUpBenchmark benchmark = new StartUpBenchmark();
        benchmark.side = side;
        benchmark.beans = 20;
        benchmark.directory = directory.toString();
        ManyBeans.compile(benchmark.beans, directory);
        benchmark.prepare();
        benchmark.start();
        assertThatNoException().isThrownBy(benchmark::checkAndStop);
    }
}
