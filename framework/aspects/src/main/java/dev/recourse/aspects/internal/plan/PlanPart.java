package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.call.ListSplitter;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import java.lang.annotation.Annotation;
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
                advice.kind().isOuter(),
                advice.isPassive(),
                advice.resolvedAnnotations(),
                advice.scopeFactories(advisedMethod),
                null);
    }

    boolean has(Class<? extends Annotation> annotation) {
        for (ResolvedAnnotation resolved : resolvedAnnotations) {
            if (resolved.type() == annotation) {
                return true;
            }
        }
        return false;
    }

    boolean isFromInterface() {
        return resolvedAnnotations.stream().allMatch(ResolvedAnnotation::isFromInterface);
    }

    /** The same, outside the transaction. */
    PlanPart movedOut() {
        return new PlanPart(true, passive, resolvedAnnotations, scopeFactories, null);
    }
}
