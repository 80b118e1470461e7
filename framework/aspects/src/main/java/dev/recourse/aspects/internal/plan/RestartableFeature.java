package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.Restartable;
import dev.recourse.internal.Choice;
import dev.recourse.internal.Restart;
import dev.recourse.internal.RestartScope;
import dev.recourse.internal.StandardRestarts;
import java.lang.annotation.Annotation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link Restartable}. Each annotation gives what makes its restarts, by name. */
final class RestartableFeature implements Feature<Map<String, Supplier<Restart<? super Call>>>> {
    private static final List<String> STANDARD = List.of(Choice.USE_VALUE, Choice.RETRY, Choice.SKIP);

    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(Restartable.class);
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(Restartable.class, "name", "The name of the restart."),
                Setting.of(Restartable.class, "handler", "The method that gives the result of the named restart."));
    }

    @Override
    public Map<String, Supplier<Restart<? super Call>>> check(
            Use use, List<Map<String, Supplier<Restart<? super Call>>>> earlier) {
        String name = use.text("name");
        String handler = use.text("handler");
        if (name.isEmpty() && !handler.isEmpty()) {
            throw new Refusal("the restart has a handler but no name", "Give the name by which callers choose it.");
        }
        Map<String, Supplier<Restart<? super Call>>> offered = new LinkedHashMap<>();
        for (String each : name.isEmpty() ? STANDARD : List.of(name)) {
            offered.put(
                    each,
                    handler.isEmpty() ? withoutHandler(use.site(), each) : HandlerRestart.check(use, each, handler));
            if (earlier.stream().anyMatch(other -> other.containsKey(each))) {
                throw new Refusal("the restart " + each + " is offered twice", "Rename or remove one of them.");
            }
        }
        return offered;
    }

    private static Supplier<Restart<? super Call>> withoutHandler(Site site, String name) {
        ResultShape shape = site.shape();
        if (name.equals(Choice.USE_VALUE)) {
            return () -> StandardRestarts.useValue(
                    shape.elementClass(),
                    shape.nullable() || shape.isVoid(),
                    shape.element().is(Optional.class)
                            ? shape.element().firstArgument().loaded()
                            : null);
        }
        if (name.equals(Choice.RETRY)) {
            return StandardRestarts::retry;
        }
        Supplier<@Nullable Object> empty = Results.empty(
                site,
                name + " returns the empty value",
                name.equals(Choice.SKIP)
                        ? ", or offer other restarts by name, such as useValue"
                        : ", or give a handler");
        return () -> new Renamed(name, StandardRestarts.skip(empty));
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<Layer> layers(Site site, List<Map<String, Supplier<Restart<? super Call>>>> checked) {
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
}
