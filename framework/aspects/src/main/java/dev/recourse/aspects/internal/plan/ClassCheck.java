package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.AnnotationSearch;
import dev.recourse.aspects.internal.declaration.AnnotationSearch.Found;
import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.Overrides;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.ResultShape;
import dev.recourse.aspects.internal.declaration.Selector;
import dev.recourse.aspects.internal.feature.FeatureKind;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Hierarchy;
import dev.recourse.aspects.internal.model.KotlinFunctions;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.internal.util.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks every method of one class. The planner and the annotation processor both run this. */
public final class ClassCheck {
    /** What was found for one method that has advice. */
    record Result(
            AdvisedMethod advisedMethod,
            List<CheckedFeature<?>> advice,
            List<Overrides.Value> overrides,
            List<Mistake> mistakes) {}

    private final Hierarchy hierarchy;
    private final @Nullable PlanningContext planning;
    private final Function<MethodModel, @Nullable String> veto;
    private final AnnotationSearch search;
    private final Overrides overrides;
    private final List<Result> results = new ArrayList<>();
    private final Map<MethodModel, String> plainFlows = new HashMap<>();

    ClassCheck(
            ClassModel type,
            @Nullable PlanningContext planning,
            List<Selector> selectors,
            Function<MethodModel, @Nullable String> veto) {
        this.hierarchy = new Hierarchy(type);
        this.planning = planning;
        this.veto = veto;
        this.search = new AnnotationSearch(hierarchy, FeatureKind.ANNOTATIONS);
        this.overrides = new Overrides(hierarchy, selectors, FeatureKind::settings);
        // Which methods are handlers, and so not covered by the class's annotations, is known only after a first pass.
        List<Result> first = new ArrayList<>();
        for (Member member : hierarchy.members()) {
            check(member, false).ifPresent(first::add);
        }
        Set<MethodModel> handlers = handlersOf(first);
        for (Result result : first) {
            Member member = result.advisedMethod().member();
            (handlers.contains(member.method()) ? check(member, true) : Optional.of(result)).ifPresent(results::add);
        }
    }

    private static Set<MethodModel> handlersOf(List<Result> results) {
        Set<MethodModel> invoked = new HashSet<>();
        for (Result result : results) {
            invoked.addAll(result.advisedMethod().invoked());
        }
        Set<MethodModel> handlers = new HashSet<>(invoked);
        for (Result result : results) {
            // A handler that was checked as if it were covered has taken its own overloads for misfits.
            if (!invoked.contains(result.advisedMethod().member().method())) {
                handlers.addAll(result.advisedMethod().handlers());
            }
        }
        return handlers;
    }

    /**
     * The mistakes that can be seen without the application: not those about placeholders, beans or policies.
     *
     * @param proxied whether methods that no proxy can advise are mistakes
     */
    public static List<Mistake> atCompileTime(ClassModel type, boolean proxied) {
        return new ClassCheck(
                        type, null, List.of(), method -> proxied ? PlanningContext.proxyVeto(method.modifiers()) : null)
                .mistakes();
    }

    List<Result> results() {
        return results;
    }

    List<Mistake> mistakes() {
        List<Mistake> mistakes = new ArrayList<>(overrides.mistakes());
        Set<Overrides.Value> used = new HashSet<>();
        for (Result result : results) {
            used.addAll(result.overrides());
        }
        mistakes.addAll(overrides.unused(used));
        for (Result result : results) {
            mistakes.addAll(result.mistakes());
        }
        return mistakes;
    }

    private Optional<Result> check(Member member, boolean handler) {
        List<Found> found = search.find(member, handler);
        List<Overrides.Value> values = overrides.of(member, found, handler);
        if (found.isEmpty() && values.isEmpty()) {
            return Optional.empty();
        }
        if (planning == null
                && (member.suspends()
                        || KotlinFunctions.isKotlin(member.method().owner()))) {
            // The Java compiler cannot see which Kotlin types are nullable, so this waits until start-up.
            return Optional.empty();
        }
        Result result = check(member, found, values, true);
        return Optional.of(
                result.advisedMethod().shape().kind() == ResultShape.Kind.FLOW && !member.suspends() && planning != null
                        ? flowOrValue(result, found, values)
                        : result);
    }

    /** Annotations that fit a flow only as a plain value are accepted as that, so that their class keeps working. */
    private Result flowOrValue(Result asFlow, List<Found> found, List<Overrides.Value> values) {
        boolean possible = KotlinFunctions.coroutinesArePresent();
        if (possible && asFlow.mistakes().isEmpty()) {
            return asFlow;
        }
        Member member = asFlow.advisedMethod().member();
        Result asValue = check(member, found, values, false);
        if (asValue.mistakes().isEmpty()) {
            plainFlows.put(member.method(), possible ? asFlow.mistakes().get(0).toString() : CoroutineCheck.LIBRARIES);
        }
        return possible && !asValue.mistakes().isEmpty() ? asFlow : asValue;
    }

    /** Why the annotations of this method do not follow its flow; null if they do, or if it has none. */
    @Nullable
    String whyFlowIsPlain(Member member) {
        return plainFlows.get(member.method());
    }

    private Result check(Member member, List<Found> found, List<Overrides.Value> values, boolean flows) {
        AdvisedMethod advisedMethod = new AdvisedMethod(hierarchy, member, planning, flows);
        List<ResolvedAnnotation> resolvedAnnotations = new ArrayList<>();
        for (Found one : found) {
            resolvedAnnotations.add(new ResolvedAnnotation(advisedMethod, one.type(), one, values));
        }
        for (Overrides.Value value : values) {
            if (resolvedAnnotations.stream()
                    .noneMatch(resolved -> resolved.type() == value.setting().annotation())) {
                resolvedAnnotations.add(
                        new ResolvedAnnotation(advisedMethod, value.setting().annotation(), null, values));
            }
        }
        List<Mistake> mistakes = new ArrayList<>();
        List<CheckedFeature<?>> advice = new ArrayList<>();
        for (FeatureKind kind : FeatureKind.values()) {
            List<ResolvedAnnotation> own = Lists.filter(
                    resolvedAnnotations, resolved -> kind.annotations().contains(resolved.type()));
            if (!own.isEmpty()) {
                advice.add(CheckedFeature.check(kind, own, mistakes));
            }
        }
        String reason = veto.apply(member.method());
        if (reason == null && member.suspends()) {
            reason = CoroutineCheck.veto(member);
        }
        if (reason != null) {
            mistakes.add(resolvedAnnotations.get(0).mistake(reason));
        }
        return new Result(advisedMethod, advice, values, mistakes);
    }
}
