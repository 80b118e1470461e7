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
        for (HandlerLookup before : earlier) {
            HandlerMethod handler = before.overloads().get(0);
            if (!handler.isVoid() && !Types.isAssignable(handler.returned(), shape.element())) {
                throw new Refusal(
                        "it would have to wait for the " + handler.returned() + " of " + handler,
                        "Let only the last @OnSuccess handler return " + shape.declared() + ".");
            }
        }
        // A Flux has passed its elements on by the time it succeeds.
        HandlerRule rule = shape.isVoid() || shape.kind() == ResultShape.Kind.FLUX
                ? HandlerRule.plain().returning("void", Types::isVoid)
                : HandlerRule.given("result", shape.element())
                        .returning("void or " + shape.expected(), type -> Types.isVoid(type) || shape.accepts(type));
        return HandlerLookup.find(use, use.text("value"), rule, List.of());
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
