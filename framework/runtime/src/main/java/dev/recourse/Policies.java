package dev.recourse;

import dev.recourse.internal.util.Lists;
import dev.recourse.internal.util.NearMisses;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.internal.util.Texts;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Policies by name. It is immutable. In Spring, inject the bean of this type, which holds the policies of
 * {@code recourse.policies} and the {@link Policy} beans.
 */
public final class Policies {
    private static final AtomicReference<Policies> REGISTERED = new AtomicReference<>(of(List.of()));

    private final Map<String, Policy> byName;

    private Policies(Map<String, Policy> byName) {
        this.byName = byName;
    }

    /**
     * Just these policies.
     *
     * @throws IllegalArgumentException if two have the same name
     */
    public static Policies of(Collection<? extends Policy> policies) {
        Map<String, Policy> byName = new TreeMap<>();
        for (Policy policy : policies) {
            if (byName.put(policy.name(), policy) != null) {
                throw SetupMistakes.illegalArgument(
                        "There are two policies named " + policy.name() + ". Rename or remove one.");
            }
        }
        return new Policies(byName);
    }

    /**
     * Makes a policy known to {@code @UsePolicy} in plain Java, until the result is closed. Register it before the first
     * call into a class that names it; such a class keeps it for good. In Spring, declare it as a bean instead.
     *
     * @throws IllegalArgumentException if one of that name is registered
     */
    public static Registration register(Policy policy) {
        REGISTERED.updateAndGet(known -> of(Lists.append(known.all(), policy)));
        AtomicReference<@Nullable Policy> open = new AtomicReference<>(policy);
        return () -> {
            Policy closed = open.getAndSet(null);
            REGISTERED.updateAndGet(known ->
                    of(known.all().stream().filter(each -> each != closed).toList()));
        };
    }

    /** The policies that are {@linkplain #register registered} now. */
    public static Policies registered() {
        return Objects.requireNonNull(REGISTERED.get());
    }

    /**
     * The policy of this name.
     *
     * @throws IllegalArgumentException if there is none; the message gives the near misses and the known names
     */
    public Policy get(String name) {
        return find(name)
                .orElseThrow(
                        () -> SetupMistakes.illegalArgument("There is no policy named " + Texts.oneLine(name) + ". "
                                + NearMisses.question(name, names())
                                + (byName.isEmpty()
                                        ? "No policies are defined."
                                        : "Known: " + String.join(", ", names()) + ".")));
    }

    /** The policy of this name, if there is one. */
    public Optional<Policy> find(String name) {
        return Optional.ofNullable(byName.get(Objects.requireNonNull(name, "name")));
    }

    /** The names, sorted. */
    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** The policies, sorted by name. */
    public List<Policy> all() {
        return List.copyOf(byName.values());
    }
}
