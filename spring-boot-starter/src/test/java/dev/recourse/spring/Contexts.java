package dev.recourse.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.aspects.internal.declaration.MistakesException;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.StringUtils;

/** Real contexts with the starter in them. */
public final class Contexts {

    private Contexts() {}

    public static ApplicationContextRunner with(Class<?>... beans) {
        ApplicationContextRunner runner = new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(AopAutoConfiguration.class, RecourseAutoConfiguration.class));
        for (Class<?> bean : beans) {
            runner = bean.isAnnotationPresent(Configuration.class)
                    ? runner.withUserConfiguration(bean)
                    : runner.withBean(StringUtils.uncapitalize(bean.getSimpleName()), bean);
        }
        return runner;
    }

    /** The whole message with which start-up fails. */
    public static String mistakes(ApplicationContextRunner runner) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        runner.run(context -> failure.set(context.getStartupFailure()));
        assertThat(failure.get()).as("the start-up failure").isNotNull();
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure.get());
        assertThat(cause).isInstanceOf(MistakesException.class);
        return cause.getMessage();
    }

    /** What the action logs. Boot's own extension for this needs another JUnit in each version. */
    public static String output(Runnable action) {
        PrintStream before = System.out;
        var bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true, Charset.defaultCharset()));
        try {
            action.run();
        } finally {
            System.setOut(before);
        }
        return bytes.toString(Charset.defaultCharset());
    }

    /** A context for several tests to share, with these sources and no other auto-configuration than the starter's. */
    public static ConfigurableApplicationContext start(Class<?>... sources) {
        return application(sources).run();
    }

    public static SpringApplicationBuilder application(Class<?>... sources) {
        return new SpringApplicationBuilder(sources)
                .sources(AopAutoConfiguration.class, RecourseAutoConfiguration.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .registerShutdownHook(false);
    }
}
