package dev.recourse.aspects.internal.feature;

import dev.recourse.Outcome;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Results;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.model.Types;
import dev.recourse.internal.scope.CaptureScope;
import java.util.List;

/** {@link CaptureConditions}. */
final class CaptureFeature implements Feature<ScopeFactory> {
    @Override
    public ScopeFactory check(ResolvedAnnotation resolved, List<ScopeFactory> earlier) {
        TypeModel element = resolved.advisedMethod().shape().element();
        if (!element.is(Outcome.class)) {
            throw Results.refuse(
                    resolved.advisedMethod(),
                    "the method returns " + resolved.advisedMethod().shape().declared(),
                    "Return Outcome<" + Types.box(element) + ">, so that there is a place for the conditions.");
        }
        return call -> new CaptureScope(true);
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<ScopeFactory> checked) {
        return checked;
    }
}
