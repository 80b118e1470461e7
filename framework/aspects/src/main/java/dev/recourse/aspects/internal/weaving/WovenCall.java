package dev.recourse.aspects.internal.weaving;

import dev.recourse.aspects.internal.plan.Call;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.internal.Recovery;
import dev.recourse.internal.Unchecked;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** One execution of a woven method. It is public because the weaver copies calls to it into users' classes. */
public abstract class WovenCall extends Call {
    private final JoinPoint point;

    protected WovenCall(JoinPoint point) {
        this.point = point;
    }

    public static boolean isAdvised(JoinPoint point) {
        return planAt(point) != null;
    }

    /** Runs the whole plan, but for what a proxy has run already. */
    public final @Nullable Object runWhole() {
        Plan plan = planAt(point);
        return run(plan != null && Handover.take(target(), plan.method()) ? plan.inner() : plan);
    }

    /** Runs the half that goes outside a transaction, unless a proxy has. */
    public final @Nullable Object runOuter() {
        Plan plan = planAt(point);
        return run(plan == null || Handover.take(target(), plan.method()) ? null : plan.outer());
    }

    /** Runs the half that goes inside a transaction. */
    public final @Nullable Object runInner() {
        Plan plan = planAt(point);
        try {
            Object result = run(plan == null ? null : plan.inner());
            Exception failed = Recovery.checkedFailureOf(result);
            if (plan != null && failed != null) {
                WovenClass.methodAt(point).leavingInnerHalf(target(), plan, failed);
            }
            return result;
        } catch (Exception thrown) {
            if (plan != null && !(thrown instanceof RuntimeException)) {
                WovenClass.methodAt(point).leavingInnerHalf(target(), plan, thrown);
            }
            throw thrown;
        }
    }

    /** Runs other aspects' inner advice and the method. */
    protected abstract @Nullable Object body();

    private static @Nullable Plan planAt(JoinPoint point) {
        return WovenClass.methodAt(point).plan(point.getThis());
    }

    private @Nullable Object run(@Nullable Plan plan) {
        try {
            return plan == null ? body() : plan.run(this);
        } catch (Throwable thrown) {
            throw Unchecked.rethrow(thrown);
        }
    }

    @Override
    protected final @Nullable Object target() {
        return point.getThis();
    }

    @Override
    protected final @Nullable Object[] arguments() {
        return point.getArgs();
    }

    @Override
    protected final @Nullable Object proceed() {
        return body();
    }
}
