package dev.recourse.benchmarks;

import dev.recourse.benchmarks.app.ManyBeans;
import dev.recourse.benchmarks.app.Side;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.IntSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.aop.support.AopUtils;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.util.Assert;

/** The start of an application with many components. It is timed once in each JVM, because users start theirs cold. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls prepare.
public class StartUpBenchmark {
    @Param("ON_ERROR")
    public Side side;

    /** Where {@link ManyBeans} has put the classes. */
    @Param("target/many-beans")
    public String directory;

    @Param("1000")
    public int beans;

    private URLClassLoader loader;
    private ConfigurableApplicationContext context;

    @Setup
    public void prepare() throws IOException {
        loader = new URLClassLoader(
                new URL[] {Path.of(directory).toUri().toURL()}, getClass().getClassLoader());
    }

    @Benchmark
    public Object start() {
        context = side.application()
                .resourceLoader(new DefaultResourceLoader(loader))
                .sources(ManyBeans.Scan.class)
                .run();
        return context;
    }

    /** The check comes last here, or it would warm the JVM. */
    @TearDown
    public void checkAndStop() throws IOException {
        Collection<IntSupplier> services =
                context.getBeansOfType(IntSupplier.class).values();
        long proxies = services.stream().filter(AopUtils::isAopProxy).count();
        Assert.state(
                services.size() == beans && proxies == beans / ManyBeans.ANNOTATED_EVERY,
                "Beans or proxies are missing");
        side.checkAdvice(context);
        context.close();
        loader.close();
    }
}
