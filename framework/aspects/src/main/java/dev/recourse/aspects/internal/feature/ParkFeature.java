package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.Parkable;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.call.Parker;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.ResultShape;
import dev.recourse.aspects.internal.declaration.Results;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.internal.restart.ParkRestart;
import dev.recourse.internal.restart.Restart;
import dev.recourse.internal.restart.RestartScope;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link Parkable}. */
final class ParkFeature implements Feature<ParkFeature.Checked> {
    record Checked(String name, Supplier<@Nullable Object> empty, PlanningContext.CallStore store) implements Parker {
        @Override
        public void park(@Nullable Object[] arguments, @Nullable Object condition) {
            // A replay that fails updates its own row.
            if (ReplayScopes.current() == null) {
                store.park(name, arguments, condition);
            }
        }
    }

    private static final List<Class<?>> NO_DATA =
            List.of(AutoCloseable.class, Iterator.class, Class.class, Runnable.class);

    @Override
    public Checked check(ResolvedAnnotation resolved, List<Checked> earlier) {
        AdvisedMethod method = resolved.advisedMethod();
        String name = resolved.text(resolved.oneOf("value", "name"));
        if (!name.matches("[\\w.-]{1,100}")) {
            throw new Refusal(
                    name.isEmpty() ? "it has no name" : "\"" + name + "\" is no valid name",
                    "Give it one of up to 100 letters, digits, dots, dashes and underscores. It is the key of its stored calls.");
        }
        if (method.shape().kind() != ResultShape.Kind.VALUE) {
            throw new Refusal(
                    "a call whose result comes later cannot be parked",
                    "Annotate a method that does the work before it returns.");
        }
        for (TypeModel parameter : method.member().parameters()) {
            if (parameter.erasedName().startsWith("java.util.function.")
                    || NO_DATA.stream().anyMatch(parameter.erasure()::isSubtypeOf)) {
                throw new Refusal(
                        "an argument of type " + parameter + " cannot be stored",
                        "Take plain values, such as records.");
            }
        }
        Supplier<@Nullable Object> empty =
                method.has(SplitOnError.class) ? () -> null : Results.empty(method, "park returns the empty value", "");
        PlanningContext.CallStore store = method.planning().callStore();
        if (store == null) {
            throw new Refusal(
                            "the application has no store for parked calls",
                            "It needs Recourse's starter, spring-jdbc, and one DataSource bean or a primary one. If it has those, set recourse.parking.enabled=true.")
                    .forMissingBean();
        }
        return new Checked(name, empty, store);
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<Checked> checked) {
        Checked parker = checked.get(0);
        advisedMethod.parkWith(parker);
        ScopeFactory whole = call -> ReplayScopes.aroundCall(parker.store().beginCall(parker.name()));
        // A split call offers the restart for each item instead.
        if (advisedMethod.has(SplitOnError.class)) {
            return List.of(whole);
        }
        List<Restart<Call>> park = List.of(
                new ParkRestart<Call>((call, condition) -> parker.park(call.arguments(), condition), parker.empty()));
        return List.of(whole, call -> new RestartScope<>(park, call));
    }
}
