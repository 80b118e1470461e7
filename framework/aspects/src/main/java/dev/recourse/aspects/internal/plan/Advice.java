package dev.recourse.aspects.internal.plan;

import java.util.ArrayList;
import java.util.List;

/** The annotations of one feature on one method, with what their checks found. */
record Advice<R>(Feature<R> feature, List<Use> uses, List<R> checked) {
    static <R> Advice<R> check(Feature<R> feature, List<Use> uses, List<Mistake> mistakes) {
        List<R> checked = new ArrayList<>();
        List<Use> accepted = new ArrayList<>();
        for (Use use : uses) {
            try {
                checked.add(feature.check(use, checked));
                accepted.add(use);
            } catch (Refusal refusal) {
                Mistake mistake = use.mistake(refusal.getMessage());
                if (refusal.isCertain()
                        && !(refusal.isForMissingBean() && use.site().host().toleratesMissingBean(mistake))) {
                    mistakes.add(mistake);
                }
            }
        }
        return new Advice<>(feature, accepted, checked);
    }

    List<Layer> layers(Site site) {
        return feature.layers(site, checked);
    }
}
