package dev.recourse.aspects.internal.feature;

import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Setting;
import java.util.List;

/**
 * All that one annotation means: its checks, which also run in the compiler, and its scopes. It has no state.
 *
 * @param <R> what a check has found out, in terms of the model
 */
public interface Feature<R> {

    /** The attributes that the configuration can override. */
    default List<Setting> settings() {
        return List.of();
    }

    /**
     * Checks one annotation. It must not load classes.
     *
     * @param earlier the results for the repeats before it
     * @throws Refusal if it is a mistake
     */
    R check(ResolvedAnnotation resolved, List<R> earlier);

    /**
     * Whether its scopes do nothing as they open or as the method returns, and each factory gives one. They are then
     * opened only when something is signalled or thrown.
     */
    default boolean isPassive() {
        return false;
    }

    /** As {@link #isPassive()}, where it depends on the attributes. */
    default boolean isPassive(List<R> checked) {
        return isPassive();
    }

    /** The scope factories for all annotations on one method, outermost first. Asked once, and never at compile time. */
    List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<R> checked);
}
