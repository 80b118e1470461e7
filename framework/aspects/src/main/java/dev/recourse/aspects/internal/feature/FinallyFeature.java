package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.Finally;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.handler.HandlerLookup;
import dev.recourse.aspects.internal.handler.HandlerRule;
import dev.recourse.aspects.internal.handler.Invoker;
import dev.recourse.internal.async.AwaitedCleanupScope;
import dev.recourse.internal.scope.CleanupScope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@link Finally}. */
final class FinallyFeature implements Feature<HandlerLookup> {
    @Override
    public List<Setting> settings() {
        return List.of(Setting.of(Finally.class, "value", "The clean-up method."));
    }

    @Override
    public HandlerLookup check(ResolvedAnnotation resolved, List<HandlerLookup> earlier) {
        return HandlerLookup.find(
                resolved, resolved.text("value"), HandlerRule.plain().thatMaySuspend(), List.of());
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<HandlerLookup> checked) {
        List<ScopeFactory> scopeFactories = new ArrayList<>();
        for (HandlerLookup handler : checked) {
            Invoker cleanup = handler.invokerWithoutResult();
            // The innermost runs first.
            scopeFactories.add(
                    0,
                    handler.suspends()
                            ? call -> new SuspendingCleanup(cleanup, call)
                            : call -> new Cleanup(cleanup, call));
        }
        return scopeFactories;
    }

    private static final class Cleanup extends CleanupScope {
        private final Invoker cleanup;
        private final Call call;

        Cleanup(Invoker cleanup, Call call) {
            super(false);
            this.cleanup = cleanup;
            this.call = call;
        }

        @Override
        protected void cleanUp() {
            cleanup.invoke(call, null);
        }
    }

    private static final class SuspendingCleanup extends AwaitedCleanupScope {
        private final Invoker cleanup;
        private final Call call;

        SuspendingCleanup(Invoker cleanup, Call call) {
            this.cleanup = cleanup;
            this.call = call;
        }

        @Override
        protected Object pending() {
            return Objects.requireNonNull(cleanup.invoke(call, null));
        }
    }
}
