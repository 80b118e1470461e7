package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.feature.Feature;
import dev.recourse.aspects.internal.feature.FeatureKind;
import java.util.ArrayList;
import java.util.List;

/** The annotations of one feature on one method, with what their checks found. */
record CheckedFeature<R>(
        FeatureKind kind, Feature<R> feature, List<ResolvedAnnotation> resolvedAnnotations, List<R> checked) {
    static CheckedFeature<?> check(
            FeatureKind kind, List<ResolvedAnnotation> resolvedAnnotations, List<Mistake> mistakes) {
        return check(kind, kind.feature(), resolvedAnnotations, mistakes);
    }

    private static <R> CheckedFeature<R> check(
            FeatureKind kind,
            Feature<R> feature,
            List<ResolvedAnnotation> resolvedAnnotations,
            List<Mistake> mistakes) {
        List<R> checked = new ArrayList<>();
        List<ResolvedAnnotation> accepted = new ArrayList<>();
        for (ResolvedAnnotation resolved : resolvedAnnotations) {
            try {
                checked.add(feature.check(resolved, checked));
                accepted.add(resolved);
            } catch (Refusal refusal) {
                Mistake mistake = resolved.mistake(refusal.getMessage());
                if (refusal.isCertain()
                        && !(refusal.isForMissingBean()
                                && resolved.advisedMethod().planning().toleratesMissingBean(mistake))) {
                    mistakes.add(mistake);
                }
            }
        }
        return new CheckedFeature<>(kind, feature, accepted, checked);
    }

    List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod) {
        return feature.scopeFactories(advisedMethod, checked);
    }

    boolean isPassive() {
        return feature.isPassive(checked);
    }
}
