package dev.recourse.aspects.internal.feature;

import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Verdict;
import dev.recourse.internal.scope.CleanupScope;
import dev.recourse.internal.scope.DeferScope;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The scopes with which a {@link Parkable} method tells a replay how its work goes. In other calls they do nothing. */
public final class ReplayScopes {
    private ReplayScopes() {}

    /** Around the whole call. The others find the replay here, since the halves of a plan may run as two calls. */
    static Scope aroundCall(PlanningContext.@Nullable Replay replay) {
        return new CallScope(replay);
    }

    /** Around one attempt, just outside its transaction. */
    public static Scope aroundAttempt() {
        PlanningContext.Replay replay = current();
        return replay == null
                ? new Scope()
                : new Scope() {
                    @Override
                    protected Failure failed(Failure failure) {
                        if (!failure.limits().committed()) {
                            replay.failed(failure.condition());
                        }
                        return failure;
                    }
                };
    }

    /** Around the body, inside its transaction. */
    public static Scope aroundBody() {
        PlanningContext.Replay replay = current();
        if (replay == null) {
            return new Scope();
        }
        replay.claim();
        return new BodyScope(replay);
    }

    /** The replay that the innermost parkable call carries out; null if it is an ordinary call. */
    static PlanningContext.@Nullable Replay current() {
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent()) {
            if (scope instanceof CallScope call) {
                return call.replay;
            }
        }
        return null;
    }

    private static final class CallScope extends CleanupScope {
        private final PlanningContext.@Nullable Replay replay;

        CallScope(PlanningContext.@Nullable Replay replay) {
            super(false);
            this.replay = replay;
        }

        @Override
        protected void cleanUp() {
            if (replay != null) {
                replay.endCall();
            }
        }
    }

    private static final class BodyScope extends Scope {
        private final PlanningContext.Replay replay;
        private final @Nullable DeferScope block = ScopeStack.innermost(DeferScope.class);
        private final int heldBefore = block == null ? 0 : block.held().size();
        // A split call holds these back from the block until its part has committed.
        private final List<Object> passed = new CopyOnWriteArrayList<>();

        BodyScope(PlanningContext.Replay replay) {
            this.replay = replay;
        }

        @Override
        protected @Nullable Verdict handle(Signal signal) {
            if (block != null && signal.origin() == Signal.Origin.DEFER) {
                passed.add(signal.condition());
            }
            return null;
        }

        @Override
        protected @Nullable Object returned(@Nullable Object value) {
            List<Object> held = block == null ? List.of() : block.held();
            List<Object> deferred = held.size() > heldBefore ? held.subList(heldBefore, held.size()) : passed;
            if (deferred.isEmpty()) {
                replay.worked();
            } else {
                replay.deferred(deferred);
            }
            return value;
        }
    }
}
