package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.OnSuccess;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.ResultShape;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.handler.HandlerLookup;
import dev.recourse.aspects.internal.handler.HandlerMethod;
import dev.recourse.aspects.internal.handler.HandlerRule;
import dev.recourse.aspects.internal.model.Types;
import java.util.List;

/** {@link OnSuccess}. */
final class OnSuccessFeature implements Feature<HandlerLookup> {
    @Override
    public List<Setting> settings() {
        return List.of(Setting.of(OnSuccess.class, "value", "The method to run after a success."));
    }

    @Override
    public HandlerLookup check(ResolvedAnnotation resolved, List<HandlerLookup> earlier) {
        ResultShape shape = resolved.advisedMethod().shape();
        for (HandlerLookup before : earlier) {
            HandlerMethod handler = before.overloads().get(0);
            if (before.suspends()) {
                throw new Refusal(
                        "it would have to wait for " + handler, "Let only the last @OnSuccess handler suspend.");
            }
            if (!handler.isVoid() && !Types.isAssignable(handler.returned(), shape.element())) {
                throw new Refusal(
                        "it would have to wait for the " + handler.returned() + " of " + handler,
                        "Let only the last @OnSuccess handler return " + shape.declared() + ".");
            }
        }
        // A Flux has passed its elements on by the time it succeeds.
        HandlerRule rule = shape.isVoid() || shape.isStream()
                ? HandlerRule.plain().returning("void", Types::isVoid)
                : HandlerRule.given("result", shape.element())
                        .returning("void or " + shape.expected(), type -> Types.isVoid(type) || shape.accepts(type));
        return HandlerLookup.find(resolved, resolved.text("value"), rule.thatMaySuspend(), List.of());
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<HandlerLookup> checked) {
        advisedMethod.watchExits();
        SuccessScope.Step[] steps = checked.stream()
                .map(handler -> new SuccessScope.Step(
                        handler.invoker(), handler.overloads().get(0).isVoid(), handler.suspends()))
                .toArray(SuccessScope.Step[]::new);
        return List.of(call -> new SuccessScope(advisedMethod, steps, call));
    }
}
