package dev.recourse.benchmarks.app;

import dev.recourse.aspects.internal.weaving.Woven;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.aop.support.AopUtils;
import org.springframework.boot.Banner;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.ApplicationContext;
import org.springframework.util.Assert;

/** A Boot application in which one library is at work, with its default settings. */
public enum Side {
    PASS_THROUGH(PassThrough.class.getName(), false, OnErrorQuotes.class, PassThrough.Enabled.class),
    ON_ERROR("dev.recourse.spring.", true, OnErrorQuotes.class),
    FIVE_ANNOTATIONS("dev.recourse.spring.", true, FiveAnnotationQuotes.class),
    WOVEN("dev.recourse.spring.", true, WovenQuotes.class),
    SPRING_RETRYABLE(
            "org.springframework.resilience.", false, SpringRetryableQuotes.class, SpringRetryableQuotes.Enabled.class),
    SPRING_RETRY("org.springframework.retry.", true, SpringRetryQuotes.class, SpringRetryQuotes.Enabled.class),
    RESILIENCE4J("io.github.resilience4j.", true, Resilience4jQuotes.class);

    @EnableAutoConfiguration
    static class Boot {}

    private final String library;
    private final boolean fallsBack;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Class<?>> sources;

    Side(String library, boolean fallsBack, Class<?>... sources) {
        this.library = library;
        this.fallsBack = fallsBack;
        this.sources = List.of(sources);
    }

    /** The application, to which more sources can be added. The other libraries' auto-configuration is left out. */
    public SpringApplicationBuilder application() {
        String others = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> !name.startsWith("org.springframework.boot.") && !name.startsWith(library))
                .collect(Collectors.joining(","));
        return new SpringApplicationBuilder(Boot.class, Stock.class)
                .sources(sources.toArray(Class<?>[]::new))
                .bannerMode(Banner.Mode.OFF)
                .properties(
                        "spring.autoconfigure.exclude=" + others,
                        "logging.level.root=warn",
                        Resilience4jQuotes.ONE_ATTEMPT);
    }

    /** Fails unless this side's advice is around the service, and a failure ends as it should. */
    public void checkAdvice(ApplicationContext context) {
        Quotes quotes = context.getBean(Quotes.class);
        Stock stock = context.getBean(Stock.class);
        stock.answerWith(Stock.Answer.NEW_EXCEPTION);
        boolean advised;
        try {
            advised = quotes.quote("A-1").equals(Quotes.FALLBACK) && fallsBack;
        } catch (IllegalStateException error) {
            advised = !fallsBack
                    && Stream.of(error.getStackTrace())
                            .anyMatch(frame -> frame.getClassName().startsWith(library));
        }
        stock.answerWith(Stock.Answer.PRICE);
        boolean woven = AopUtils.getTargetClass(quotes).isAnnotationPresent(Woven.class);
        Assert.state(advised && woven == (this == WOVEN), () -> "The advice of " + this + " is not in force");
    }
}
