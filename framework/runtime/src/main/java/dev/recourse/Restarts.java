package dev.recourse;

import dev.recourse.internal.BlockRun;
import dev.recourse.internal.Lists;
import dev.recourse.internal.Restart;
import dev.recourse.internal.RestartRegistry;
import dev.recourse.internal.RestartScope;
import dev.recourse.internal.SetupMistakes;
import dev.recourse.internal.Unchecked;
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
    private record Offered(String name, Function<Object[], ?> function) implements Restart<Object> {
        Offered {
            Objects.requireNonNull(function, "function");
            if (Objects.requireNonNull(name, "name").isBlank()) {
                throw SetupMistakes.illegalArgument("A restart needs a name.");
            }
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
        return new Restarts<>(List.of(new Offered(name, function)));
    }

    /** These restarts and another, which needs a name of its own. */
    public Restarts<T> and(String name, Function<Object[], ? extends T> function) {
        if (restarts.stream().anyMatch(restart -> restart.name().equals(name))) {
            throw SetupMistakes.illegalArgument("The restart " + name + " is offered twice. Give each its own name.");
        }
        return new Restarts<>(Lists.append(restarts, new Offered(name, function)));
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
