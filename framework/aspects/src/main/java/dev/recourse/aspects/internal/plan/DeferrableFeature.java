package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.Deferrable;
import dev.recourse.internal.DeferrableScope;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link Deferrable}. */
final class DeferrableFeature implements Feature<Layer> {
    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(Deferrable.class);
    }

    @Override
    public Layer check(Use use, List<Layer> earlier) {
        Supplier<@Nullable Object> empty = Results.empty(use.site(), "a deferred call returns the empty value", "");
        return call -> new DeferrableScope(empty);
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<Layer> layers(Site site, List<Layer> checked) {
        return checked;
    }
}
