package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.Restartable;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.ResultShape;
import dev.recourse.aspects.internal.declaration.Results;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.handler.HandlerRestart;
import dev.recourse.internal.restart.DefaultResolution;
import dev.recourse.internal.restart.Restart;
import dev.recourse.internal.restart.RestartScope;
import dev.recourse.internal.restart.StandardRestarts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link Restartable}. Each annotation gives what makes its restarts, by name. */
final class RestartableFeature implements Feature<Map<String, Supplier<Restart<? super Call>>>> {
    private static final List<String> STANDARD =
            List.of(DefaultResolution.USE_VALUE, DefaultResolution.RETRY, DefaultResolution.SKIP);

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(Restartable.class, "name", "The name of the restart."),
                Setting.of(Restartable.class, "handler", "The method that gives the result of the named restart."));
    }

    @Override
    public Map<String, Supplier<Restart<? super Call>>> check(
            ResolvedAnnotation resolved, List<Map<String, Supplier<Restart<? super Call>>>> earlier) {
        String name = resolved.text("name");
        String handler = resolved.text("handler");
        if (name.isEmpty() && !handler.isEmpty()) {
            throw new Refusal("the restart has a handler but no name", "Give the name by which callers choose it.");
        }
        Map<String, Supplier<Restart<? super Call>>> offered = new LinkedHashMap<>();
        for (String each : name.isEmpty() ? STANDARD : List.of(name)) {
            offered.put(
                    each,
                    handler.isEmpty()
                            ? withoutHandler(resolved.advisedMethod(), each)
                            : HandlerRestart.check(resolved, each, handler));
            if (earlier.stream().anyMatch(other -> other.containsKey(each))) {
                throw new Refusal("the restart " + each + " is offered twice", "Rename or remove one of them.");
            }
        }
        return offered;
    }

    private static Supplier<Restart<? super Call>> withoutHandler(AdvisedMethod advisedMethod, String name) {
        ResultShape shape = advisedMethod.shape();
        if (name.equals(DefaultResolution.USE_VALUE) && shape.kind() == ResultShape.Kind.FLOW) {
            return () -> new ElementOrFlow(
                    StandardRestarts.useValue(shape.elementClass(), true),
                    shape.declared().loaded());
        }
        if (name.equals(DefaultResolution.USE_VALUE)) {
            return () -> StandardRestarts.useValue(
                    shape.elementClass(),
                    shape.nullable() || shape.isVoid(),
                    shape.element().is(Optional.class)
                            ? shape.element().firstArgument().loaded()
                            : null);
        }
        if (name.equals(DefaultResolution.RETRY)) {
            return StandardRestarts::retry;
        }
        Supplier<@Nullable Object> empty = Results.empty(
                advisedMethod,
                name + " returns the empty value",
                name.equals(DefaultResolution.SKIP)
                        ? ", or offer other restarts by name, such as useValue"
                        : ", or give a handler");
        return () -> new Renamed(name, StandardRestarts.skip(empty));
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<ScopeFactory> scopeFactories(
            AdvisedMethod advisedMethod, List<Map<String, Supplier<Restart<? super Call>>>> checked) {
        List<Restart<? super Call>> restarts = checked.stream()
                .flatMap(offered -> offered.values().stream())
                .<Restart<? super Call>>map(Supplier::get)
                .toList();
        return List.of(call -> new RestartScope<>(restarts, call));
    }

    private record Renamed(String name, Restart<Object> original) implements Restart<Object> {
        @Override
        public @Nullable String refuse(@Nullable Object[] arguments) {
            return original.refuse(arguments);
        }

        @Override
        public @Nullable Object take(Object call, @Nullable Object[] arguments) throws Throwable {
            return original.take(call, arguments);
        }
    }

    /** The {@code useValue} of a function that returns a flow. */
    private record ElementOrFlow(Restart<Object> element, Class<?> flow) implements Restart<Call> {
        @Override
        public String name() {
            return element.name();
        }

        @Override
        public @Nullable String refuse(@Nullable Object[] arguments) {
            return arguments.length == 1 && flow.isInstance(arguments[0]) ? null : element.refuse(arguments);
        }

        @Override
        public @Nullable Object take(Call call, @Nullable Object[] arguments) {
            return call.adapt(arguments[0]);
        }

        @Override
        public @Nullable Class<?> valueType() {
            return element.valueType();
        }
    }
}
