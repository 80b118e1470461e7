package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.model.MethodModel;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The advice of one method of one class. It is immutable, and safe to share between threads and instances. */
public final class Plan {
    /**
     * One effective annotation.
     *
     * @param annotation its simple name
     * @param source where it was found, such as {@code class Importer}, or {@code configuration}
     */
    public record Step(String annotation, String source, List<Attribute> attributes) {}

    /**
     * One attribute of a step.
     *
     * @param value as written, with placeholders unresolved
     * @param source {@code default}, {@code annotation}, or the full key of the override
     */
    public record Attribute(String name, String value, String source) {}

    private final Method method;
    private final String name;
    private final List<Step> steps;
    private final List<Executable> invoked;
    private final @Nullable Plan outer;
    private final @Nullable Plan inner;

    Plan(Site site, List<Advice<?>> advice) {
        this(site, advice, half(site, advice, true), half(site, advice, false));
    }

    private Plan(Site site, List<Advice<?>> advice, @Nullable Plan outer, @Nullable Plan inner) {
        this.method = (Method) site.member().method().loaded();
        this.name = site.member().toString();
        this.steps = advice.stream()
                .flatMap(one -> one.uses().stream())
                .map(Use::describe)
                .toList();
        this.invoked = site.invoked().stream().map(MethodModel::loaded).toList();
        this.outer = outer;
        this.inner = inner;
    }

    private static @Nullable Plan half(Site site, List<Advice<?>> advice, boolean outer) {
        List<Advice<?>> part = advice.stream()
                .filter(one -> Features.OUTER.contains(one.feature()) == outer)
                .toList();
        return part.isEmpty() ? null : new Plan(site, part, null, null);
    }

    /** Runs one call through all of this plan. What leaves is what the caller must get, never wrapped. */
    public @Nullable Object run(Call call) throws Throwable {
        return call.proceed();
    }

    /**
     * The part from {@code @Finally} to {@code @RetryOnError}, which goes outside a transaction; null if the method
     * has none of these. Running it around {@link #inner}, each with its own {@link Call}, equals running the whole.
     * Only a whole plan has halves.
     */
    public @Nullable Plan outer() {
        return outer;
    }

    /** The part from {@code @DeferErrors} on, which goes inside a transaction; null if the method has none of these. */
    public @Nullable Plan inner() {
        return inner;
    }

    /** The most specific declaration of the advised method. */
    public Method method() {
        return method;
    }

    /** The effective annotations, outermost first. */
    public List<Step> describe() {
        return steps;
    }

    /** The handler methods and exception constructors that the whole plan may invoke, for reflection hints. */
    public List<Executable> invoked() {
        return invoked;
    }

    /** For example {@code PriceService.quote(String)}. */
    @Override
    public String toString() {
        return name;
    }
}
