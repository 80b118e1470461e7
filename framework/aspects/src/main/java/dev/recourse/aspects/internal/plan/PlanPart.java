package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.Parkable;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.WithMessage;
import dev.recourse.annotation.WithWarning;
import dev.recourse.aspects.internal.call.ListSplitter;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.feature.Features;
import dev.recourse.aspects.internal.feature.ReplayScopes;
import dev.recourse.internal.engine.Scope;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one feature contributes to a plan. The whole and its halves share it, and so any state such as a frequency's.
 *
 * @param splitter if there is one, the plan's later parts run once for each part of a list
 */
record PlanPart(
        boolean outer,
        boolean passive,
        List<ResolvedAnnotation> resolvedAnnotations,
        List<ScopeFactory> scopeFactories,
        @Nullable ListSplitter splitter) {
    static PlanPart of(AdvisedMethod advisedMethod, CheckedFeature<?> advice) {
        return new PlanPart(
                Features.OUTER.contains(advice.feature()),
                advice.isPassive(),
                advice.resolvedAnnotations(),
                advice.scopeFactories(advisedMethod),
                null);
    }

    boolean has(Class<? extends Annotation> annotation) {
        return resolvedAnnotations.stream().anyMatch(resolved -> resolved.type() == annotation);
    }

    boolean isFromInterface() {
        return resolvedAnnotations.stream().allMatch(ResolvedAnnotation::isFromInterface);
    }

    /**
     * Puts the parts of a plan in the order in which a split method runs them. The inner annotations move out around the
     * whole call, since they are to decide about a lone item after its rollback, and hear of a warning after its commit.
     */
    static List<PlanPart> aroundSplit(List<PlanPart> parts, ListSplitter splitter) {
        PlanPart split = parts.stream()
                .filter(part -> part.has(SplitOnError.class))
                .findFirst()
                .orElseThrow();
        int place = parts.indexOf(split);
        List<PlanPart> arranged = new ArrayList<>(parts.subList(0, place));
        parts.stream()
                .filter(part -> !part.outer())
                .forEach(part -> arranged.add(
                        new PlanPart(true, part.passive(), part.resolvedAnnotations(), part.scopeFactories(), null)));
        // The settings of an application are found through the scopes of its calls, so there must be one.
        arranged.add(new PlanPart(true, false, split.resolvedAnnotations(), List.of(call -> new Scope()), null));
        arranged.add(new PlanPart(true, false, split.resolvedAnnotations(), List.of(), splitter));
        parts.stream().skip(place + 1L).filter(PlanPart::outer).forEach(arranged::add);
        arranged.add(split);
        // What the body defers into a block that will throw it must roll back its part, so each has such a block too.
        parts.stream()
                .filter(part -> part.has(DeferErrors.class)
                        && part.resolvedAnnotations().get(0).text("handler").isEmpty())
                .forEach(arranged::add);
        return arranged;
    }

    /**
     * Puts the parts of a plan in the order in which a parkable method runs them. Those that decide move outside the
     * retries and the transaction, so that they see an error at commit, and all that the method has deferred.
     */
    static List<PlanPart> forParking(List<PlanPart> parts) {
        List<ResolvedAnnotation> parkable = parts.stream()
                .filter(part -> part.has(Parkable.class))
                .findFirst()
                .orElseThrow()
                .resolvedAnnotations();
        List<PlanPart> outer = new ArrayList<>();
        List<PlanPart> inner = new ArrayList<>();
        List<PlanPart> deciding = new ArrayList<>();
        for (PlanPart part : parts) {
            if (part.outer()) {
                outer.add(part);
            } else if (part.has(DeferErrors.class) || part.has(LogConditions.class) || part.isOnEntry()) {
                inner.add(part);
            } else {
                deciding.add(
                        new PlanPart(true, part.passive(), part.resolvedAnnotations(), part.scopeFactories(), null));
            }
        }
        outer.addAll(
                (int) outer.stream()
                        .takeWhile(part -> !part.has(RetryOnError.class))
                        .count(),
                deciding);
        outer.add(new PlanPart(true, false, parkable, List.of(call -> ReplayScopes.aroundAttempt()), null));
        inner.add(
                (int) inner.stream().takeWhile(part -> !part.isOnEntry()).count(),
                new PlanPart(false, false, parkable, List.of(call -> ReplayScopes.aroundBody()), null));
        outer.addAll(inner);
        return outer;
    }

    private boolean isOnEntry() {
        return has(WithWarning.class) || has(WithMessage.class);
    }
}
