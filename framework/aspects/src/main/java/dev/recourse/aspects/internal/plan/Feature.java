package dev.recourse.aspects.internal.plan;

import java.lang.annotation.Annotation;
import java.util.List;

/**
 * All that one annotation means: its checks, which also run in the compiler, and its layers.
 *
 * @param <R> what a check has found out, in terms of the model
 */
interface Feature<R> {
    /** The annotation; several if their handlers share a scope. */
    List<Class<? extends Annotation>> annotations();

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
    R check(Use use, List<R> earlier);

    /**
     * Whether its scopes do nothing as they open or as the method returns, and each layer gives one. They are then
     * opened only when something is signalled or thrown.
     */
    default boolean isPassive() {
        return false;
    }

    /** The layers for all annotations on one method, outermost first. Asked once, and never at compile time. */
    List<Layer> layers(Site site, List<R> checked);
}
