package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.WarningsAsErrors;
import dev.recourse.internal.StrictScope;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.Predicate;

/** {@link WarningsAsErrors}. */
final class WarningsAsErrorsFeature implements Feature<Selection> {
    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(WarningsAsErrors.class);
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.of(WarningsAsErrors.class, "types", "The warnings to turn into errors."));
    }

    @Override
    public Selection check(Use use, List<Selection> earlier) {
        return Selection.of(use, ConditionKind.WARNING, ConditionKind.WARNING.named(use, use.oneOf("types", "value")));
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<Layer> layers(Site site, List<Selection> checked) {
        Predicate<Object> converted = checked.get(0).filter()::takes;
        return List.of(call -> new StrictScope(converted));
    }
}
