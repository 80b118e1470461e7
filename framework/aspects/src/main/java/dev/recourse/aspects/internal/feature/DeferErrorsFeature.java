package dev.recourse.aspects.internal.feature;

import dev.recourse.DeferredErrorsException;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.handler.HandlerLookup;
import dev.recourse.aspects.internal.handler.HandlerRule;
import dev.recourse.aspects.internal.handler.Invoker;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.internal.engine.Suppression;
import dev.recourse.internal.scope.DeferScope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link DeferErrors}. */
final class DeferErrorsFeature implements Feature<DeferErrorsFeature.Checked> {
    record Checked(@Nullable HandlerLookup handler, int max) {}

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(DeferErrors.class, "max", "The number of errors at which the method is stopped."),
                Setting.of(DeferErrors.class, "handler", "The method that gives the result in place of throwing."));
    }

    @Override
    public Checked check(ResolvedAnnotation resolved, List<Checked> earlier) {
        String name = resolved.text("handler");
        HandlerRule rule = HandlerRule.given("DeferredErrorsException", TypeModel.of(DeferredErrorsException.class))
                .returningResult(resolved.advisedMethod().shape());
        return new Checked(
                name.isEmpty() ? null : HandlerLookup.find(resolved, name, rule, List.of()),
                resolved.atLeastOne("max").intValue());
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<Checked> checked) {
        int max = checked.get(0).max();
        HandlerLookup handler = checked.get(0).handler();
        if (handler == null) {
            return List.of(call -> new DeferScope(max));
        }
        Invoker invoker = handler.invoker();
        return List.of(call -> new Handled(max, invoker, call, SuccessScope.around(advisedMethod)));
    }

    private static final class Handled extends DeferScope {
        private final Invoker handler;
        private final Call call;
        private final @Nullable SuccessScope success;

        Handled(int max, Invoker handler, Call call, @Nullable SuccessScope success) {
            super(max);
            this.handler = handler;
            this.call = call;
            this.success = success;
        }

        @Override
        protected boolean reportsFlushed() {
            return true;
        }

        @Override
        protected @Nullable Object report(DeferredErrorsException errors) {
            SuccessScope.exited(success);
            try {
                return handler.invoke(call, errors);
            } catch (Throwable thrown) {
                Suppression.attach(thrown, errors);
                throw thrown;
            }
        }
    }
}
