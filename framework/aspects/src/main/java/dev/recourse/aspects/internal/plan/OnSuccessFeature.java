package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.OnSuccess;
import dev.recourse.aspects.internal.model.Types;
import java.lang.annotation.Annotation;
import java.util.List;

/** {@link OnSuccess}. */
final class OnSuccessFeature implements Feature<HandlerLookup> {
    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(OnSuccess.class);
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.of(OnSuccess.class, "value", "The method to run after a success."));
    }

    @Override
    public HandlerLookup check(Use use, List<HandlerLookup> earlier) {
        ResultShape shape = use.site().shape();
        HandlerRule rule = shape.isVoid()
                ? HandlerRule.plain().returning("void", Types::isVoid)
                : HandlerRule.given("result", shape.element())
                        .returning("void or " + shape.expected(), type -> Types.isVoid(type) || shape.accepts(type));
        return HandlerLookup.find(use.site(), use.text("value"), rule, List.of());
    }

    @Override
    public List<Layer> layers(Site site, List<HandlerLookup> checked) {
        site.watchExits();
        SuccessScope.Step[] steps = checked.stream()
                .map(handler -> new SuccessScope.Step(
                        handler.invoker(), handler.overloads().get(0).isVoid()))
                .toArray(SuccessScope.Step[]::new);
        return List.of(call -> new SuccessScope(site, steps, call));
    }
}
