package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.call.CallPlan;
import dev.recourse.aspects.internal.call.Continuation;
import dev.recourse.aspects.internal.call.ListSplitter;
import dev.recourse.aspects.internal.call.Parker;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.ResultShape;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.policy.DefaultPolicy;
import dev.recourse.internal.util.CallFrame;
import dev.recourse.internal.util.Lists;
import dev.recourse.spi.MethodAdvice;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The advice of one method of one class. It is immutable, and safe to share between threads and instances. */
public final class Plan extends CallPlan implements MethodAdvice {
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

    private final AdvisedMethod advisedMethod;
    private final String name;
    private final @Nullable RuntimeSettings environment;
    private final List<PlanPart> parts;
    private final ScopeFactory[] scopeFactories;
    private final int dormantFrom;
    private final CallDriver driver;
    private final @Nullable Plan outer;
    private final @Nullable Plan inner;

    // What is left for a Delegation: this plan without the annotations of interfaces.
    private final Plan own;

    private Plan(
            AdvisedMethod advisedMethod,
            List<PlanPart> parts,
            boolean innerHalf,
            @Nullable Plan outer,
            @Nullable Plan inner) {
        this.advisedMethod = advisedMethod;
        this.name = advisedMethod.parameters().method();
        this.environment = advisedMethod.planning().environment();
        this.parts = parts;
        List<PlanPart> once = new ArrayList<>();
        List<ScopeFactory> factories = new ArrayList<>();
        for (PlanPart part : parts) {
            if (part.splitter() != null) {
                break;
            }
            once.add(part);
            factories.addAll(part.scopeFactories());
        }
        this.scopeFactories = factories.toArray(new ScopeFactory[0]);
        // The scopes inside @OnSuccess look for its scope as they open.
        this.dormantFrom = isAsync() || advisedMethod.watchesExits() ? -1 : passiveFrom(once, scopeFactories.length);
        this.driver = once.size() == parts.size()
                ? CallDriver.of(advisedMethod, innerHalf)
                : splitting(advisedMethod, parts.subList(once.size(), parts.size()));
        this.outer = outer;
        this.inner = inner;
        List<PlanPart> ownParts = new ArrayList<>(parts);
        this.own = ownParts.removeIf(PlanPart::isFromInterface)
                ? new Plan(advisedMethod, ownParts, innerHalf, null, null)
                : this;
    }

    static Plan of(AdvisedMethod advisedMethod, List<CheckedFeature<?>> advice) {
        List<PlanPart> written = Lists.map(advice, one -> PlanPart.of(advisedMethod, one));
        List<PlanPart> parts = PartOrder.arrange(advisedMethod, written);
        return new Plan(
                advisedMethod, parts, false, half(advisedMethod, parts, true), half(advisedMethod, parts, false));
    }

    private static CallDriver splitting(AdvisedMethod advisedMethod, List<PlanPart> rest) {
        ListSplitter splitter = Objects.requireNonNull(rest.get(0).splitter());
        Plan ofEachPart = new Plan(advisedMethod, rest.subList(1, rest.size()), false, null, null);
        return call -> splitter.drive(call, ofEachPart);
    }

    private static @Nullable Plan half(AdvisedMethod advisedMethod, List<PlanPart> parts, boolean outer) {
        List<PlanPart> half = Lists.filter(parts, part -> part.outer() == outer);
        return half.isEmpty() ? null : new Plan(advisedMethod, half, !outer, null, null);
    }

    /** Where the innermost passive scopes begin; -1 if there are none. */
    private static int passiveFrom(List<PlanPart> parts, int scopeFactories) {
        int passive = 0;
        for (int i = parts.size() - 1; i >= 0 && parts.get(i).passive(); i--) {
            passive += parts.get(i).scopeFactories().size();
        }
        return passive > 0 ? scopeFactories - passive : -1;
    }

    /** Runs one call through all of this plan. What leaves is what the caller must get, never wrapped. */
    public @Nullable Object run(Call call) throws Throwable {
        if (own != this && Delegation.take(this)) {
            return own.parts.isEmpty() ? runBare(call) : own.run(call);
        }
        return runAll(call);
    }

    @Override
    protected @Nullable Object runAll(Call call) throws Throwable {
        adopt(call);
        if (driver != CallDriver.SYNCHRONOUS) {
            return driver.drive(call);
        }
        // Direct calls, so that the JIT compiler can inline them where it knows the class of the call.
        return dormantFrom == 0 ? call.driveDormant() : call.drive();
    }

    @Override
    protected @Nullable Scope open(int depth, Call call) {
        return depth < scopeFactories.length ? scopeFactories[depth].open(call) : null;
    }

    @Override
    protected int dormantFrom() {
        return dormantFrom;
    }

    @Override
    protected @Nullable RuntimeSettings environment() {
        return environment;
    }

    @Override
    public boolean isAsync() {
        return advisedMethod.shape().kind() != ResultShape.Kind.VALUE;
    }

    /** Runs the rest of a generated proxy's chain, behind which a bean is not to run this plan's annotations again. */
    public @Nullable Object delegate(Continuation rest) throws Throwable {
        return Delegation.from(this, rest);
    }

    public boolean isReactive() {
        return isAsync() && advisedMethod.shape().kind() != ResultShape.Kind.FUTURE;
    }

    /** Whether it is a Kotlin suspend function, which only Spring knows how to call for an interceptor. */
    public boolean suspends() {
        return advisedMethod.member().suspends();
    }

    /** Whether its result passes other advice as a {@code Mono}, and not as a {@code Flux} or a flow. */
    public boolean givesOneElement() {
        return !advisedMethod.shape().isStream();
    }

    @Override
    public Set<String> policySteps() {
        DefaultPolicy policy = advisedMethod.policy();
        return policy == null ? Set.of() : policy.stepWords();
    }

    @Override
    public Duration retryWaits() {
        return advisedMethod.retryWaits();
    }

    @Override
    public boolean has(Class<? extends Annotation> annotation) {
        for (PlanPart part : parts) {
            if (part.has(annotation)) {
                return true;
            }
        }
        return false;
    }

    /** The name of its parked calls; null if it is not parkable. */
    public @Nullable String parkedName() {
        Parker parker = advisedMethod.parker();
        return parker == null ? null : parker.name();
    }

    /** Whether the parameter at this index is marked as sensitive. */
    public boolean isSensitive(int index) {
        return advisedMethod.parameters().isSensitive(index);
    }

    /** The class that it was planned for. */
    public Class<?> targetClass() {
        return advisedMethod.hierarchy().type().loaded();
    }

    List<MethodModel> declarations() {
        return advisedMethod.member().declarations();
    }

    @Override
    protected CallFrame frame(@Nullable Object[] arguments) {
        return advisedMethod.parameters().frame(arguments);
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

    @Override
    public Method method() {
        return (Method) advisedMethod.member().method().loaded();
    }

    /** The effective annotations, outermost first. */
    public List<Step> describe() {
        return parts.stream()
                .flatMap(part -> part.resolvedAnnotations().stream())
                .distinct()
                .map(resolved -> describe(resolved))
                .toList();
    }

    private static Step describe(ResolvedAnnotation resolved) {
        List<Attribute> attributes = Stream.of(resolved.type().getDeclaredMethods())
                .map(Method::getName)
                .sorted()
                .map(name -> new Attribute(name, resolved.print(name), resolved.source(name)))
                .toList();
        return new Step(resolved.type().getSimpleName(), resolved.place(), attributes);
    }

    /** The handler methods and exception constructors that the whole plan may invoke, for reflection hints. */
    public List<Executable> invoked() {
        return Lists.map(List.copyOf(advisedMethod.invoked()), MethodModel::loaded);
    }

    /** For example {@code PriceService.quote(String)}. */
    @Override
    public String toString() {
        return name;
    }
}
