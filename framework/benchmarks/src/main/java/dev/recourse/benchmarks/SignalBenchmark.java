package dev.recourse.benchmarks;

import dev.recourse.Conditions;
import dev.recourse.Outcome;
import dev.recourse.benchmarks.app.Batches;
import dev.recourse.benchmarks.app.Crowd;
import dev.recourse.benchmarks.app.LowStock;
import dev.recourse.benchmarks.app.Metrics;
import dev.recourse.benchmarks.app.Side;
import dev.recourse.benchmarks.app.Stackless;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.Assert;

/**
 * A condition that arises 100 frames below its handler. Each piece of work is a method that is never inlined, so the
 * JIT compiler cannot share anything between two turns of the loop. It gives 1 if it ended as it should.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls start.
public class SignalBenchmark {
    /** So many that the way down and the handler's scope, which are paid once, do not count. */
    static final int BATCH = 10_000;

    @Param("false")
    public boolean metrics;

    private ConfigurableApplicationContext context;
    private Batches batches;

    @Setup
    public void start() {
        SpringApplicationBuilder application = Side.ON_ERROR.application().sources(Batches.class, Crowd.class);
        context = (metrics ? application.sources(Metrics.class) : application).run();
        batches = context.getBean(Batches.class);
        Crowd.run(context.getBean(Crowd.class));
        Outcome<Integer> outcome = Conditions.capture(() -> batches.muffling(1, SignalBenchmark::warn)
                + batches.mufflingInHandler(1, SignalBenchmark::warn)
                + batches.resuming(1, SignalBenchmark::recover));
        Assert.state(
                outcome.occurrences().isEmpty() && Objects.equals(outcome.value(), 3),
                "A condition got past its handler");
        if (metrics) {
            Metrics.checkCounted(context);
        }
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public int muffled() {
        return batches.muffling(BATCH, SignalBenchmark::warn);
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public int muffledByHandler() {
        return batches.mufflingInHandler(BATCH, SignalBenchmark::warn);
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public int resumed() {
        return batches.resuming(BATCH, SignalBenchmark::recover);
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public int thrownAndCaught() {
        return batches.catching(BATCH, SignalBenchmark::throwAndCatch);
    }

    /** The proxy, the scope and the frames are all paid for one warning. */
    @Benchmark
    public int muffledOnce() {
        return batches.muffling(1, SignalBenchmark::warn);
    }

    /** The exception unwinds all the frames. */
    @Benchmark
    public int thrownToTheTop() {
        return batches.catching(1, SignalBenchmark::fail);
    }

    @TearDown
    public void stop() {
        context.close();
    }

    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    private static int warn(int turn) {
        Conditions.warn(new LowStock(turn));
        return 1;
    }

    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    private static int recover(int turn) {
        return Conditions.recoverable(Integer.class, new Stackless());
    }

    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    private static int throwAndCatch(int turn) {
        try {
            return fail(turn);
        } catch (IllegalStateException e) {
            return 1;
        }
    }

    private static int fail(int turn) {
        throw new IllegalStateException("low stock");
    }
}
