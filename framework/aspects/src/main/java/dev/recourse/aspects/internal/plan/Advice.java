package dev.recourse.aspects.internal.plan;

import java.util.ArrayList;
import java.util.List;

/** The annotations of one feature on one method, with what their checks found. */
record Advice<R>(Feature<R> feature, List<Use> uses, List<R> checked) {
    static <R> Advice<R> check(Feature<R> feature, List<Use> uses, List<Mistake> mistakes) {
        List<R> checked = new ArrayList<>();
        for (Use use : uses) {
            try {
                checked.add(feature.check(use, checked));
            } catch (Refusal refusal) {
                if (refusal.isCertain()) {
                    mistakes.add(use.mistake(refusal.getMessage()));
                }
            }
        }
        return new Advice<>(feature, uses, checked);
    }

    List<Layer> layers(Site site) {
        return feature.layers(site, checked);
    }
}
