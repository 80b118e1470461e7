package dev.recourse.aspects.internal.plan;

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
        List<Use> uses,
        List<Layer> layers,
        @Nullable ListSplitter splitter) {
    static PlanPart of(Site site, Advice<?> advice) {
        return new PlanPart(
                Features.OUTER.contains(advice.feature()),
                advice.feature().isPassive(),
                advice.uses(),
                advice.layers(site),
                null);
    }

    boolean has(Class<? extends Annotation> annotation) {
        return uses.stream().anyMatch(use -> use.type() == annotation);
    }

    boolean isFromInterface() {
        return uses.stream().allMatch(Use::isFromInterface);
    }
}
