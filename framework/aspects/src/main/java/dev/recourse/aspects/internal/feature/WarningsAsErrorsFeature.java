package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.WarningsAsErrors;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ConditionKind;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Selection;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.internal.scope.StrictScope;
import java.util.List;
import java.util.function.Predicate;

/** {@link WarningsAsErrors}. */
final class WarningsAsErrorsFeature implements Feature<Selection> {
    @Override
    public List<Setting> settings() {
        return List.of(Setting.of(WarningsAsErrors.class, "types", "The warnings to turn into errors."));
    }

    @Override
    public Selection check(ResolvedAnnotation resolved, List<Selection> earlier) {
        return Selection.of(
                resolved,
                ConditionKind.WARNING,
                ConditionKind.WARNING.named(resolved, resolved.oneOf("types", "value")));
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<Selection> checked) {
        Predicate<Object> converted = checked.get(0).filter()::takes;
        return List.of(call -> new StrictScope(converted));
    }
}
