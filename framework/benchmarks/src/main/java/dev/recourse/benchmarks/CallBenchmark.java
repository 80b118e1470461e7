package dev.recourse.benchmarks;

import dev.recourse.benchmarks.app.Crowd;
import dev.recourse.benchmarks.app.Metrics;
import dev.recourse.benchmarks.app.Quotes;
import dev.recourse.benchmarks.app.Side;
import dev.recourse.benchmarks.app.Stock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.Assert;

/** One call of an advised method. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls start.
public class CallBenchmark {
    /** What else the application has. */
    public enum Company {
        NONE,
        CROWD,
        METRICS
    }

    @Param("ON_ERROR")
    public Side side;

    @Param("PRICE")
    public Stock.Answer answer;

    @Param("NONE")
    public Company company;

    // Not final, or the JIT compiler would take it for a constant.
    public String sku = "A-1";

    private ConfigurableApplicationContext context;
    private Quotes quotes;

    @Setup
    public void start() {
        context = switch (company) {
            case NONE -> side.application().run();
            case CROWD -> side.application().sources(Crowd.class).run();
            case METRICS -> side.application().sources(Metrics.class).run();
        };
        side.checkAdvice(context);
        if (company == Company.CROWD) {
            Crowd.run(context.getBean(Crowd.class));
        } else if (company == Company.METRICS) {
            Metrics.checkCounted(context);
        }
        quotes = context.getBean(Quotes.class);
        context.getBean(Stock.class).answerWith(answer);
        Assert.state(call().equals(answer == Stock.Answer.PRICE ? sku : Quotes.FALLBACK), "The result is wrong");
    }

    @Benchmark
    public String call() {
        return quotes.quote(sku);
    }

    @TearDown
    public void stop() {
        context.close();
    }
}
