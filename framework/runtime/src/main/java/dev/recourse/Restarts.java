package dev.recourse;

import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.restart.Restart;
import dev.recourse.internal.restart.RestartRegistry;
import dev.recourse.internal.restart.RestartScope;
import dev.recourse.internal.restart.StandardRestarts;
import dev.recourse.internal.util.Lists;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.internal.util.Unchecked;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Ways to go on that a block offers to its callers, and the registry of those on offer. A set of them is immutable,
 * and can be kept and shared between threads.
 *
 * <p>Taking a restart leaves the block, runs the restart's function, and gives that as the block's result. An exception
 * that the block throws is signalled before it leaves, so that callers can still choose. A restart cannot be taken
 * from another thread.
 *
 * @param <T> the result
 */
public final class Restarts<T extends @Nullable Object> {
    /** The types are null if any arguments will do. */
    private record Offered(String name, @Nullable List<Class<?>> types, Function<Object[], ?> function)
            implements Restart<Object> {
        Offered {
            Objects.requireNonNull(function, "function");
            if (Objects.requireNonNull(name, "name").isBlank()) {
                throw SetupMistakes.illegalArgument("A restart needs a name.");
            }
        }

        @Override
        public @Nullable String refuse(@Nullable Object[] arguments) {
            return types == null ? null : StandardRestarts.refuseArguments(types, arguments);
        }

        @Override
        public @Nullable Class<?> valueType() {
            return types != null && types.size() == 1 ? types.get(0) : null;
        }

        @Override
        public @Nullable Object take(Object call, @Nullable Object[] arguments) {
            return function.apply(Unchecked.cast(arguments));
        }
    }

    private final List<Offered> restarts;

    private Restarts(List<Offered> restarts) {
        this.restarts = restarts;
    }

    /** One restart. Its function gets the arguments that it was chosen with. */
    public static <T extends @Nullable Object> Restarts<T> offer(
            String name, Function<Object[], ? extends T> function) {
        return new Restarts<>(List.of(new Offered(name, null, function)));
    }

    /**
     * One restart that takes arguments of these types. Others are refused when it is chosen, before anything unwinds. With one
     * type, the debugger can make the argument from text.
     */
    public static <T extends @Nullable Object> Restarts<T> offer(
            String name, List<Class<?>> types, Function<Object[], ? extends T> function) {
        return new Restarts<T>(List.of()).and(name, types, function);
    }

    /** These restarts and another, which needs a name of its own. */
    public Restarts<T> and(String name, Function<Object[], ? extends T> function) {
        return and(new Offered(name, null, function));
    }

    /** These restarts and another, which takes arguments of these types. */
    public Restarts<T> and(String name, List<Class<?>> types, Function<Object[], ? extends T> function) {
        return and(new Offered(name, List.copyOf(types), function));
    }

    private Restarts<T> and(Offered another) {
        String name = another.name();
        if (restarts.stream().anyMatch(restart -> restart.name().equals(name))) {
            throw SetupMistakes.illegalArgument("The restart " + name + " is offered twice. Give each its own name.");
        }
        return new Restarts<>(Lists.append(restarts, another));
    }

    /** Runs a block with these restarts on offer. */
    public <X extends Exception> T call(Block<? extends T, X> block) throws X {
        return BlockRun.within(new RestartScope<>(restarts, this), block);
    }

    /** As {@link #call}, without a result. */
    public <X extends Exception> void run(VoidBlock<X> block) throws X {
        BlockRun.within(new RestartScope<>(restarts, this), BlockRun.valueless(block));
    }

    /** The names on offer here, innermost first, each once. */
    public static List<String> available() {
        return RestartRegistry.available();
    }

    /** Whether a restart of this name is on offer here. */
    public static boolean isAvailable(String name) {
        return RestartRegistry.find(Objects.requireNonNull(name, "name")) != null;
    }

    /**
     * Takes the innermost restart of this name. It never returns.
     *
     * @throws IllegalStateException if there is none; the message lists what is available
     * @throws IllegalArgumentException if it does not take these arguments
     */
    @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"}) // It always unwinds, so it fits anywhere.
    public static <R extends @Nullable Object> R invoke(String name, @Nullable Object... arguments) {
        throw RestartRegistry.invoke(Objects.requireNonNull(name, "name"), copy(arguments));
    }

    /** As {@link #invoke}, but it returns if there is no such restart. */
    public static void tryInvoke(String name, @Nullable Object... arguments) {
        if (isAvailable(name)) {
            invoke(name, arguments);
        }
    }

    /** A bare {@code null} in place of the arguments is meant as one argument. */
    static @Nullable Object[] copy(@Nullable Object @Nullable [] arguments) {
        return arguments == null ? new Object[1] : Arrays.copyOf(arguments, arguments.length, Object[].class);
    }
}
