package dev.recourse.contract.faults;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Message;
import dev.recourse.Outcome;
import dev.recourse.Policies;
import dev.recourse.Policy;
import dev.recourse.Registration;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.contract.Contract;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.aop.support.AopUtils;

/** The same forms three times: as this mode advises them, as bare plans, and, where they can be, as blocks. */
final class Forms {
    static final String POLICY = "faults";

    // Boot has the same in application.yml.
    private static final Policy RULES =
            Policy.define(POLICY).when("message", "to-warning").when("error", "defer");

    final List<Form> advised = new ArrayList<>();

    /** No proxy and no weaver has a part in these, so they are the same in every mode. */
    final List<Form> planned = new ArrayList<>();

    final List<Form> blocks = List.of(
            new Form("captured", node -> Conditions.capture(node::work)),
            new Form("repairable", node -> repairs(node).call(node::work)),
            new Form("recovered", node -> exiting(Exception.class, node)),
            new Form("uninterrupted", node -> exiting(InterruptedException.class, node)),
            new Form("leftOnWarning", node -> exiting(Warning.class, node)),
            new Form("deferring", node -> Conditions.deferErrors(node::work)),
            new Form("strict", node -> Conditions.warningsAsErrors(node::work)),
            new Form("governed", node -> RULES.call(node::work)),
            new Form("deciding", node -> Handlers.on(Object.class, node::decide).call(node::work)),
            new Form(
                    "muffled",
                    node -> Handlers.on(Warning.class, warning -> Resolution.muffle())
                            .and(Message.class, message -> Resolution.muffle())
                            .call(node::work)),
            new Form("stacked", Forms::stacked));

    final Registration policy = Policies.register(RULES);

    Forms() {
        add(Alone.class, new Alone.Service());
        add(Together.class, new Together.Service());
        add(Together.class, new Together.InHalves());
    }

    /** The advised methods that the blocks stand for, in their order. */
    List<Form> twinsOfBlocks() {
        return blocks.stream()
                .flatMap(block -> advised.stream().filter(form -> form.name().equals(block.name())))
                .toList();
    }

    private void add(Class<?> type, Object target) {
        Object bean = Contract.advise(target);
        Planner planner = new Planner(PlanningContext.PLAIN);
        List<Method> methods = Stream.of(type.getDeclaredMethods())
                .filter(method -> List.of(method.getExceptionTypes()).contains(Exception.class))
                .filter(method -> !method.getName().contains("_aroundBody"))
                .sorted(Comparator.comparing(Method::getName))
                .toList();
        for (Method method : methods) {
            Plan plan = planner.plan(method, target.getClass());
            advised.add(new Form(
                    method.getName(),
                    node -> AopUtils.invokeJoinpointUsingReflection(bean, method, new Object[] {node})));
            planned.add(new Form(method.getName(), node -> plan.run(new BareCall(target, method, node))));
        }
    }

    private static Restarts<Optional<Object>> repairs(Node node) {
        return Restarts.offer("repair", arguments -> node.recover("repair"));
    }

    private static Optional<Object> exiting(Class<?> type, Node node) {
        return TryCatch.of(node::work).on(type, node::recover).call();
    }

    private static Object stacked(Node node) {
        Handlers deciding = Handlers.on(Object.class, node::decide);
        return repairs(node)
                .call(TryCatch.of(() -> Conditions.deferErrors(() -> deciding.call(() -> {
                            Conditions.warn("on entry");
                            return node.work();
                        })))
                        .on(Exception.class, node::recover)
                        .onSuccess(value -> {
                            node.observe(value);
                            return value;
                        })::call);
    }

    private static final class BareCall extends Call {
        private final Object target;
        private final Method method;
        private final Node node;

        BareCall(Object target, Method method, Node node) {
            this.target = target;
            this.method = method;
            this.node = node;
        }

        @Override
        public Object target() {
            return target;
        }

        @Override
        public Object[] arguments() {
            return new Object[] {node};
        }

        @Override
        protected Object proceed() {
            return method.getReturnType() == Outcome.class ? Outcome.of(node.work()) : node.work();
        }
    }
}
