package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.Deferrable;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Results;
import dev.recourse.internal.scope.DeferrableScope;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link Deferrable}. */
final class DeferrableFeature implements Feature<ScopeFactory> {
    @Override
    public ScopeFactory check(ResolvedAnnotation resolved, List<ScopeFactory> earlier) {
        Supplier<@Nullable Object> empty =
                Results.empty(resolved.advisedMethod(), "a deferred call returns the empty value", "");
        return call -> new DeferrableScope(empty);
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<ScopeFactory> checked) {
        return checked;
    }
}
