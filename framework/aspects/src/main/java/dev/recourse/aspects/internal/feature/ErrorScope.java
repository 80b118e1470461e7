package dev.recourse.aspects.internal.feature;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.handler.HandlerClause;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.scope.HandlerScope;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@link OnError} annotations of one call: exiting handlers, and observers of the errors that those leave. */
final class ErrorScope extends HandlerScope<Call> {
    private final List<HandlerClause> observers;

    ErrorScope(List<HandlerClause> handlers, List<HandlerClause> observers, Call call) {
        super(handlers, call);
        this.observers = observers;
    }

    /** The method has succeeded, so the handlers are off for whatever still runs inside this scope. */
    void release() {
        end();
    }

    @Override
    protected @Nullable Object failed(Failure failure) throws Throwable {
        Object result = hasEnded() ? failure : super.failed(failure);
        if (result == failure && !failure.isUnwinding()) {
            end();
            for (HandlerClause observer : observers) {
                if (observer.filter().takes(failure.thrown())) {
                    observer.apply((Call) Objects.requireNonNull(run()), failure.thrown());
                }
            }
        }
        return result;
    }
}
