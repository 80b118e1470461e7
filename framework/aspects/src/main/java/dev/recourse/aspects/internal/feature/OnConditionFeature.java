package dev.recourse.aspects.internal.feature;

import dev.recourse.Resolution;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnMessage;
import dev.recourse.annotation.OnWarning;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ConditionKind;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Selection;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.handler.HandlerClause;
import dev.recourse.aspects.internal.handler.HandlerLookup;
import dev.recourse.aspects.internal.handler.HandlerMethod;
import dev.recourse.aspects.internal.handler.HandlerRule;
import dev.recourse.aspects.internal.model.Types;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.scope.HandlerScope;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@link OnWarning}, {@link OnMessage} and {@link OnCondition}, whose handlers share a scope. */
final class OnConditionFeature implements Feature<OnConditionFeature.Checked> {
    record Checked(Selection selection, boolean exits, HandlerLookup handler) {
        boolean onlyObserves() {
            return !exits && handler.overloads().stream().allMatch(HandlerMethod::isVoid);
        }
    }

    @Override
    public List<Setting> settings() {
        return FeatureKind.ON_CONDITION.annotations().stream()
                .flatMap(type -> Stream.of(
                        Setting.of(type, "value", "The handler method."),
                        Setting.of(type, "on", "The types to handle."),
                        Setting.of(type, "exit", "Whether the method is unwound before the handler runs.")))
                .toList();
    }

    @Override
    public Checked check(ResolvedAnnotation resolved, List<Checked> earlier) {
        ConditionKind kind = resolved.type() == OnWarning.class
                ? ConditionKind.WARNING
                : resolved.type() == OnMessage.class ? ConditionKind.MESSAGE : ConditionKind.ANY;
        boolean exits = resolved.flag("exit");
        HandlerRule rule = exits
                ? HandlerRule.selecting(kind)
                        .returningResult(resolved.advisedMethod().shape())
                : HandlerRule.selecting(kind)
                        .returning("void or Resolution", type -> Types.isVoid(type) || type.is(Resolution.class));
        HandlerLookup handler = HandlerLookup.find(resolved, resolved.text("value"), rule, kind.named(resolved, "on"));
        Selection selection = Selection.of(resolved, kind, handler.types());
        selection.checkReachable(
                earlier.stream().filter(Checked::exits).map(Checked::selection).toList());
        return new Checked(selection, exits, handler);
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<Checked> checked) {
        List<HandlerClause> clauses = checked.stream()
                .map(one -> new HandlerClause(
                        one.selection(),
                        one.selection().filter(one.onlyObserves()),
                        one.exits(),
                        one.handler().invoker(one.exits() ? null : Resolution.decline())))
                .toList();
        return List.of(call -> new Handling(clauses, call, SuccessScope.around(advisedMethod)));
    }

    private static final class Handling extends HandlerScope<Call> {
        private final @Nullable SuccessScope success;

        Handling(List<HandlerClause> clauses, Call call, @Nullable SuccessScope success) {
            super(clauses, call);
            this.success = success;
        }

        @Override
        protected @Nullable Object arrived(Failure failure) throws Throwable {
            SuccessScope.exited(success);
            return super.arrived(failure);
        }
    }
}
