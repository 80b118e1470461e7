package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.internal.CallFrame;
import dev.recourse.internal.Environment;
import dev.recourse.internal.Lists;
import dev.recourse.internal.Scope;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

    private final Site site;
    private final String name;
    private final List<PlanPart> parts;
    private final Layer[] layers;
    private final int dormantFrom;
    private final Driver driver;
    private final @Nullable Plan outer;
    private final @Nullable Plan inner;

    // What is left for a Delegation: this plan without the annotations of interfaces.
    private final Plan own;

    private Plan(Site site, List<PlanPart> parts, boolean innerHalf, @Nullable Plan outer, @Nullable Plan inner) {
        this.site = site;
        this.name = site.parameters().method();
        this.parts = parts;
        List<PlanPart> once =
                parts.stream().takeWhile(part -> part.splitter() == null).toList();
        this.layers = once.stream().flatMap(part -> part.layers().stream()).toArray(Layer[]::new);
        // The layers inside @OnSuccess look for its scope as they open.
        this.dormantFrom = isAsync() || site.watchesExits() ? -1 : passiveFrom(once, layers.length);
        this.driver = once.size() == parts.size()
                ? Driver.of(site.shape(), innerHalf)
                : splitting(site, parts.subList(once.size(), parts.size()));
        this.outer = outer;
        this.inner = inner;
        List<PlanPart> ownParts = new ArrayList<>(parts);
        this.own =
                ownParts.removeIf(PlanPart::isFromInterface) ? new Plan(site, ownParts, innerHalf, null, null) : this;
    }

    static Plan of(Site site, List<Advice<?>> advice) {
        List<PlanPart> written = Lists.map(advice, one -> PlanPart.of(site, one));
        ListSplitter splitter = site.splitter();
        List<PlanPart> parts = splitter == null ? written : SplitFeature.arrange(written, splitter);
        return new Plan(site, parts, false, half(site, parts, true), half(site, parts, false));
    }

    private static Driver splitting(Site site, List<PlanPart> rest) {
        ListSplitter splitter = Objects.requireNonNull(rest.get(0).splitter());
        Plan ofEachPart = new Plan(site, rest.subList(1, rest.size()), false, null, null);
        return call -> splitter.drive(call, ofEachPart);
    }

    private static @Nullable Plan half(Site site, List<PlanPart> parts, boolean outer) {
        List<PlanPart> half =
                parts.stream().filter(part -> part.outer() == outer).toList();
        return half.isEmpty() ? null : new Plan(site, half, !outer, null, null);
    }

    /** Where the innermost passive layers begin; -1 if there are none. */
    private static int passiveFrom(List<PlanPart> parts, int layers) {
        int passive = 0;
        for (int i = parts.size() - 1; i >= 0 && parts.get(i).passive(); i--) {
            passive += parts.get(i).layers().size();
        }
        return passive > 0 ? layers - passive : -1;
    }

    /** Runs one call through all of this plan. What leaves is what the caller must get, never wrapped. */
    public @Nullable Object run(Call call) throws Throwable {
        if (own != this && Delegation.take(this)) {
            return own.parts.isEmpty() ? call.proceed() : own.run(call);
        }
        return runAll(call);
    }

    @Nullable
    Object runAll(Call call) throws Throwable {
        call.plan = this;
        return driver.drive(call);
    }

    @Nullable
    Scope open(int depth, Call call) {
        return depth < layers.length ? layers[depth].open(call) : null;
    }

    int dormantFrom() {
        return dormantFrom;
    }

    @Nullable
    Environment environment() {
        return site.host().environment();
    }

    /** Whether the result comes later: a future, a Mono or a Flux. */
    public boolean isAsync() {
        return site.shape().kind() != ResultShape.Kind.VALUE;
    }

    public boolean isReactive() {
        return isAsync() && site.shape().kind() != ResultShape.Kind.FUTURE;
    }

    public boolean has(Class<? extends Annotation> annotation) {
        return parts.stream().anyMatch(part -> part.has(annotation));
    }

    /** The class that it was planned for. */
    public Class<?> targetClass() {
        return site.hierarchy().type().loaded();
    }

    List<MethodModel> declarations() {
        return site.member().declarations();
    }

    CallFrame frame(@Nullable Object[] arguments) {
        return site.parameters().frame(arguments);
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
        return (Method) site.member().method().loaded();
    }

    /** The effective annotations, outermost first. */
    public List<Step> describe() {
        return parts.stream()
                .flatMap(part -> part.uses().stream())
                .distinct()
                .map(Use::describe)
                .toList();
    }

    /** The handler methods and exception constructors that the whole plan may invoke, for reflection hints. */
    public List<Executable> invoked() {
        return site.invoked().stream().map(MethodModel::loaded).toList();
    }

    /** For example {@code PriceService.quote(String)}. */
    @Override
    public String toString() {
        return name;
    }
}
