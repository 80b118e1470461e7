package dev.recourse.aspects.internal.declaration;

import dev.recourse.Policies;
import dev.recourse.internal.engine.RuntimeSettings;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code Planner} needs from the application around it. The defaults are right for plain Java.
 *
 * <p>Everything is asked once, while a class is planned, except {@link #bean} and {@link #environment}.
 */
public interface PlanningContext {
    /** Plain Java: no placeholders, beans or overrides, and every method can be advised. */
    PlanningContext PLAIN = new PlanningContext() {};

    /** Where parked calls go. */
    interface CallStore {
        /** Stores a call, or throws. The condition is null if the restart was taken without one. */
        void park(String name, @Nullable Object[] arguments, @Nullable Object condition);

        /** The replay that a call of this method carries out, if it is beginning one; otherwise null. */
        default @Nullable Replay beginCall(String name) {
            return null;
        }
    }

    /** Hears how the replay of one parked call goes. With retries, it hears of each attempt. */
    interface Replay {
        /** The body is about to run, inside its transaction if it has one. It unwinds if another has taken the call. */
        void claim();

        /** The body has returned, inside that transaction. */
        void worked();

        /** The body has returned, inside that transaction, but has deferred these errors. */
        void deferred(List<Object> errors);

        /** The attempt has failed, after its transaction. The condition is null if a restart was taken without one. */
        void failed(@Nullable Object condition);

        /** The call has ended. */
        void endCall();
    }

    /** The application's store; null if it has none. */
    default @Nullable CallStore callStore() {
        return null;
    }

    /**
     * The settings of the application; null for those that are installed for the whole JVM. It is asked whenever a
     * condition needs them, and never for a call that signals nothing.
     */
    default @Nullable RuntimeSettings environment() {
        return null;
    }

    /**
     * Replaces the placeholders in a text attribute. It is called only for text that holds one.
     *
     * @throws IllegalArgumentException if one cannot be resolved; its message becomes part of the mistake
     */
    default String resolve(String text) {
        return text;
    }

    /** The policies that {@code @UsePolicy} and the key {@code policy} can name. */
    default Policies policies() {
        return Policies.registered();
    }

    /** The class of the bean in {@code "bean::method"}, without creating it; null if there is no such bean. */
    default @Nullable Class<?> beanType(String name) {
        return null;
    }

    /** Whether to leave out an annotation whose handler bean or policy is missing, rather than refuse it. */
    default boolean toleratesMissingBean(Mistake mistake) {
        return false;
    }

    /** The names of all beans, for near misses. */
    default Collection<String> beanNames() {
        return List.of();
    }

    /**
     * The object to run a {@code "bean::method"} handler on: the bean's current target, never its proxy. It is asked
     * each time the handler runs, and never while planning.
     */
    default Object bean(String name) {
        throw new IllegalStateException("There is no bean named " + name);
    }

    /**
     * The whole of {@code recourse.methods}, read once when the planner is made.
     *
     * <p>An outer key selects a class ({@code com.acme.Importer}), its methods of one name
     * ({@code com.acme.Importer#load}) or one overload ({@code com.acme.Importer#load(CsvFile,int)}). The class may
     * be a supertype of the target, and a nested one may be written with a dot or a dollar sign. An inner key is flat
     * and in kebab case, as in {@code Planner.settings}; a list is one value with commas, or keys such as
     * {@code retry.on[0]}. Pass on unknown keys as they are: the planner reports them. Only the context can tell that a
     * selector names no bean at all; {@code Planner.unusedSelectors} helps.
     */
    default Map<String, Map<String, String>> overrides() {
        return Map.of();
    }

    /**
     * Why this mode cannot advise a method, or null if it can. It is asked for each method that has advice.
     *
     * @param method the most specific declaration
     * @return the rest of a mistake's message: a clause with its full stop, a line break, and the remedy
     */
    default @Nullable String veto(Method method, Class<?> targetClass) {
        return null;
    }

    /** The veto that holds for every kind of proxy, in the words that the annotation processor uses too. */
    static @Nullable String proxyVeto(int modifiers) {
        String modifier = Modifier.toString(modifiers & (Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL));
        return modifier.isEmpty()
                ? null
                : "a proxy cannot advise a " + modifier
                        + " method.\nRemove the modifier, or weave the class and set recourse.mode=aspectj.";
    }
}
