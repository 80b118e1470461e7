package dev.recourse.benchmarks;

import dev.recourse.Bulk;
import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.benchmarks.app.LowStock;
import dev.recourse.benchmarks.app.Stackless;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Work whose cost must grow in step with its size. Each method gives the number of conditions that were dealt with. */
@State(Scope.Benchmark)
public class GrowthBenchmark {
    @Param("100")
    public int size;

    private int declined;
    private List<Integer> inputs = List.of();

    private final Handlers declining = Handlers.on(Object.class, condition -> {
        declined++;
        return Resolution.decline();
    });
    private final Handlers muffling = Handlers.on(LowStock.class, warning -> Resolution.muffle());

    @Setup
    public void prepare() {
        inputs = IntStream.range(0, size).boxed().toList();
    }

    @Benchmark
    public int deferredErrors() {
        try {
            Conditions.deferErrors(size + 1, () -> inputs.forEach(input -> Conditions.defer(new Stackless())));
            return 0;
        } catch (DeferredErrorsException e) {
            return e.errors().size();
        }
    }

    /** A warning and then a thrown exception pass every handler. */
    @Benchmark
    public int handlerDepth() {
        declined = 0;
        try {
            return muffling.call(() -> nest(size));
        } catch (Stackless e) {
            return declined;
        }
    }

    /** One item in ten fails. */
    @Benchmark
    public int bulkItems() {
        return Bulk.map(inputs, GrowthBenchmark::convert).failures().size();
    }

    private int nest(int depth) {
        if (depth == 0) {
            Conditions.warn(new LowStock(0));
            throw new Stackless();
        }
        return declining.call(() -> nest(depth - 1));
    }

    private static int convert(int input) {
        if (input % 10 == 0) {
            throw new Stackless();
        }
        return input;
    }
}
