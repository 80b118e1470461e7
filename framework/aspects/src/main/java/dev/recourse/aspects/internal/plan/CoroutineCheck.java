package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.KotlinFunctions;
import dev.recourse.aspects.internal.model.Member;
import org.jspecify.annotations.Nullable;

/** What rules out advice on a Kotlin suspend function or flow. */
final class CoroutineCheck {
    static final String LIBRARIES = "Add kotlinx-coroutines-reactor and kotlin-reflect to the dependencies.";

    private CoroutineCheck() {}

    /** Why a suspend function cannot be advised, as the rest of a mistake's message; null if it can. */
    static @Nullable String veto(Member function) {
        ClassModel result = function.returnType().erasure();
        if (!KotlinFunctions.coroutinesArePresent()) {
            return "Spring cannot advise a suspend function without two libraries.\n" + LIBRARIES;
        }
        if (KotlinFunctions.isValueClass(result)) {
            return "a suspend function that returns the value class " + result.simpleName()
                    + " cannot be advised, because a proxy does not always unbox it.\n"
                    + "Return the value inside it, or a data class.";
        }
        if (result.isSubtypeOf("org.reactivestreams.Publisher")
                || (result.isSubtypeOf("kotlinx.coroutines.flow.Flow")
                        && !result.name().equals("kotlinx.coroutines.flow.Flow"))) {
            return "a suspend function that returns a " + result.simpleName()
                    + " cannot be advised, because a proxy gives its elements in its place.\n"
                    + "Remove suspend, or return the value or a plain Flow.";
        }
        return null;
    }
}
