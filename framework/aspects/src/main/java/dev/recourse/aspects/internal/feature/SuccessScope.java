package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.OnSuccess;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.handler.Invoker;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@link OnSuccess} annotations of one call. */
public final class SuccessScope extends Scope {
    record Step(Invoker handler, boolean keepsResult, boolean suspends) {}

    private final AdvisedMethod advisedMethod;
    private final Step[] steps;
    private final Call call;
    private boolean exited;

    SuccessScope(AdvisedMethod advisedMethod, Step[] steps, Call call) {
        this.advisedMethod = advisedMethod;
        this.steps = steps;
        this.call = call;
    }

    /**
     * The scope that an inner scope must tell if it gives the result in the method's place; null if the method has no
     * such annotation. It is found on the stack because the halves of a plan may run as two calls. Ask as that scope
     * opens: each attempt starts with a clean record.
     */
    static @Nullable SuccessScope around(AdvisedMethod advisedMethod) {
        for (Scope scope = advisedMethod.watchesExits() ? ScopeStack.top() : null;
                scope != null;
                scope = scope.parent()) {
            if (scope instanceof SuccessScope success && success.advisedMethod == advisedMethod) {
                success.exited = false;
                return success;
            }
        }
        return null;
    }

    /** Notes that the result is an exiting handler's. */
    static void exited(@Nullable SuccessScope scope) {
        if (scope != null) {
            scope.exited = true;
        }
    }

    @Override
    protected @Nullable Object returned(@Nullable Object value) {
        if (exited) {
            return value;
        }
        if (parent() instanceof ErrorScope protection && protection.run() == call) {
            protection.release();
        }
        succeeded();
        Object result = value;
        for (Step step : steps) {
            Object given = step.handler().invoke(call, result);
            if (!step.keepsResult()) {
                result = given;
            } else if (step.suspends()) {
                result = call.after(Objects.requireNonNull(given), result);
            }
        }
        return result;
    }
}
