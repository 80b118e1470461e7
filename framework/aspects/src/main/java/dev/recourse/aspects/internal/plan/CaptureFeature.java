package dev.recourse.aspects.internal.plan;

import dev.recourse.Outcome;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.model.Types;
import dev.recourse.internal.CaptureScope;
import java.lang.annotation.Annotation;
import java.util.List;

/** {@link CaptureConditions}. */
final class CaptureFeature implements Feature<Layer> {
    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(CaptureConditions.class);
    }

    @Override
    public Layer check(Use use, List<Layer> earlier) {
        TypeModel element = use.site().shape().element();
        if (!element.is(Outcome.class)) {
            throw Results.refuse(
                    use.site(),
                    "the method returns " + use.site().shape().declared(),
                    "Return Outcome<" + Types.box(element) + ">, so that there is a place for the conditions.");
        }
        return call -> new CaptureScope(true);
    }

    @Override
    public List<Layer> layers(Site site, List<Layer> checked) {
        return checked;
    }
}
