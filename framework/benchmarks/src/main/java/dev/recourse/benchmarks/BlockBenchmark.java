package dev.recourse.benchmarks;

import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeExecutor;
import dev.failsafe.Fallback;
import dev.recourse.TryCatch;
import dev.recourse.benchmarks.app.Quotes;
import dev.recourse.benchmarks.app.Stock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.util.Assert;

/** A block with a fallback, which succeeds. Neither library needs Spring for this. */
@State(Scope.Benchmark)
public class BlockBenchmark {
    // Not final, or the JIT compiler would take it for a constant.
    public String sku = "A-1";

    private final Stock stock = new Stock();

    // Failsafe's executor is made once, as its users do. A TryCatch holds its block, and so is made for each call.
    private final FailsafeExecutor<String> executor = Failsafe.with(Fallback.builder(Quotes.FALLBACK)
            .handle(IllegalStateException.class)
            .build());

    @Setup
    public void check() {
        stock.answerWith(Stock.Answer.NEW_EXCEPTION);
        Assert.state(tryCatch().equals(Quotes.FALLBACK) && failsafe().equals(Quotes.FALLBACK), "No fallback");
        stock.answerWith(Stock.Answer.PRICE);
        Assert.state(tryCatch().equals(sku) && failsafe().equals(sku), "The result is wrong");
    }

    @Benchmark
    public String tryCatch() {
        return TryCatch.of(() -> stock.priceOf(sku))
                .on(IllegalStateException.class, error -> Quotes.FALLBACK)
                .call();
    }

    @Benchmark
    public String failsafe() {
        return executor.get(() -> stock.priceOf(sku));
    }
}
