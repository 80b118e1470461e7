package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.internal.util.Unchecked;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The smallest adapter: it runs a method of a plain object through its plan, as a proxy would. */
final class Calls {
    private final Planner planner;

    Calls() {
        this(PlanningContext.PLAIN);
    }

    Calls(PlanningContext host) {
        planner = new Planner(host);
    }

    Plan plan(Class<?> type, String name) {
        assertThat(planner.mistakes(type)).isEmpty();
        return planner.plans(type).stream()
                .filter(plan -> plan.method().getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Object run(Object target, String name, Object... arguments) {
        Plan plan = plan(target.getClass(), name);
        return run(plan, target, arguments, () -> invoke(plan, target, arguments));
    }

    /** As two calls, with other advice between them. */
    Object runInHalves(Object target, String name, UnaryOperator<Object> between) {
        Plan plan = plan(target.getClass(), name);
        Object[] none = {};
        return run(
                plan.outer(),
                target,
                none,
                () -> between.apply(run(plan.inner(), target, none, () -> invoke(plan, target, none))));
    }

    Throwable failure(Object target, String name, Object... arguments) {
        return catchThrowable(() -> run(target, name, arguments));
    }

    List<String> mistakes(Class<?> type) {
        return planner.mistakes(type).stream().map(Mistake::message).toList();
    }

    private static Object invoke(Plan plan, Object target, Object[] arguments) {
        try {
            plan.method().setAccessible(true);
            return plan.method().invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw Unchecked.rethrow(e.getCause());
        }
    }

    private static Object run(Plan plan, Object target, Object[] arguments, Supplier<Object> body) {
        try {
            return plan.run(new Call() {
                @Override
                public Object target() {
                    return target;
                }

                @Override
                public Object[] arguments() {
                    return arguments;
                }

                @Override
                protected Object proceed() {
                    return body.get();
                }
            });
        } catch (Throwable thrown) {
            throw Unchecked.rethrow(thrown);
        }
    }
}
