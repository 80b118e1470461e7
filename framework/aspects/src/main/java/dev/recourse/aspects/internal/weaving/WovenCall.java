package dev.recourse.aspects.internal.weaving;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.internal.util.Unchecked;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.lang.reflect.CodeSignature;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a woven method. It is public because the weaver copies calls to it into users' classes.
 *
 * <p>It does without a {@code JoinPoint}, each of which makes a thread-local and so steps a counter that all threads
 * share. The closure already has the same values: the object, unless the method is static, and then the arguments.
 */
public abstract class WovenCall extends Call {
    private final StaticPart part;
    private final @Nullable Object[] state;
    private final @Nullable Object target;

    // The whole plan, if this call is its outer half.
    private @Nullable Plan aroundTransaction;

    protected WovenCall(StaticPart part, AroundClosure closure) {
        this.part = part;
        this.state = closure.getState();
        this.target = isStatic() ? null : state[0];
    }

    public static boolean isAdvised(StaticPart part, Object target) {
        return WovenClass.methodAt(part, target).plan(target) != null;
    }

    /** Runs the whole plan, but for what a proxy has run already. */
    public final @Nullable Object runWhole() {
        Plan plan = findPlan();
        return run(plan != null && ProxyHandover.take(target, plan) ? plan.inner() : plan);
    }

    /** Runs the half that goes outside a transaction, unless a proxy has. */
    public final @Nullable Object runOuter() {
        Plan plan = findPlan();
        aroundTransaction = plan;
        return run(plan == null || ProxyHandover.take(target, plan) ? null : plan.outer());
    }

    /** Runs the half that goes inside a transaction. */
    public final @Nullable Object runInner() {
        Plan plan = findPlan();
        try {
            return plan == null ? body() : transactions().inside(plan, () -> run(plan.inner()));
        } catch (Throwable thrown) {
            throw Unchecked.rethrow(thrown);
        }
    }

    /** Runs other aspects' inner advice and the method. */
    protected abstract @Nullable Object body();

    private @Nullable Plan findPlan() {
        return WovenClass.methodAt(part, target).plan(target);
    }

    private WovenApplication.Transactions transactions() {
        return WovenClass.methodAt(part, target).transactions(target);
    }

    private boolean isStatic() {
        return Modifier.isStatic(part.getSignature().getModifiers());
    }

    private @Nullable Object run(@Nullable Plan plan) {
        try {
            return plan == null ? proceed() : plan.run(this);
        } catch (Throwable thrown) {
            throw Unchecked.rethrow(thrown);
        }
    }

    @Override
    public final @Nullable Object target() {
        return target;
    }

    @Override
    public final @Nullable Object[] arguments() {
        int first = isStatic() ? 0 : 1;
        return Arrays.copyOfRange(
                state, first, first + ((CodeSignature) part.getSignature()).getParameterTypes().length);
    }

    @Override
    protected final @Nullable Object proceed() {
        Plan plan = aroundTransaction;
        return plan == null ? body() : transactions().outside(plan, body());
    }

    @Override
    protected final @Nullable Object proceedWith(int index, Object argument) throws Throwable {
        return proceedWith(state, isStatic() ? index : index + 1, argument);
    }
}
