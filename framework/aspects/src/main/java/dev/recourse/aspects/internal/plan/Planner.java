package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.declaration.CandidateClasses;
import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.declaration.Selector;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.feature.FeatureKind;
import dev.recourse.aspects.internal.model.ClassModel;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads annotations and overrides into plans, once for each class. It is safe for concurrent use.
 *
 * <p>A planner holds on to every class that it was asked about, so keep it no longer than those classes: in an
 * application context, or one for each woven class, but not in a static field of a library.
 *
 * <p>A target class is the user's class, not that of a generated proxy. It may be an interface if there is nothing else.
 */
public final class Planner {
    private final PlanningContext planning;
    private final List<Selector> selectors;
    private final CandidateClasses candidates;
    private final Map<Class<?>, ClassPlans> classes = new ConcurrentHashMap<>();

    public Planner(PlanningContext planning) {
        this.planning = planning;
        this.selectors = planning.overrides().entrySet().stream()
                .map(entry -> Selector.parse(entry.getKey(), entry.getValue()))
                .toList();
        this.candidates = new CandidateClasses(selectors);
    }

    /** Every key that {@link PlanningContext#overrides} may hold, in the order in which the annotations nest. */
    public static List<Setting> settings() {
        return FeatureKind.settings();
    }

    /** False if no method of the class can have advice. It is cheap, and asks nothing of the context. */
    public boolean mayAdvise(Class<?> targetClass) {
        return candidates.test(targetClass);
    }

    /** Whether the method has advice, even if that is mistaken. It does not throw for mistakes. */
    public boolean isAdvised(Method method, Class<?> targetClass) {
        return of(targetClass).isAdvised(method);
    }

    /**
     * The plan of a method, or null if it has no advice. It takes a few map look-ups, so keep the result.
     *
     * @param method any declaration: an interface's, a superclass's or a bridge gives the plan of the most specific
     * @param targetClass the class of the object; for a static method, the declaring class
     * @throws MistakesException with all mistakes of the class, if it has any and the method has advice
     */
    public @Nullable Plan plan(Method method, Class<?> targetClass) {
        return of(targetClass).plan(method);
    }

    /** The plans of all advised methods of a class, sorted by name; none if the class has mistakes. */
    public List<Plan> plans(Class<?> targetClass) {
        return of(targetClass).plans();
    }

    /** The classes that it has been asked about so far and that may have advice. */
    public List<Class<?>> classes() {
        return List.copyOf(classes.keySet());
    }

    /** All mistakes in the annotations and overrides of a class. */
    public List<Mistake> mistakes(Class<?> targetClass) {
        return of(targetClass).mistakes();
    }

    /** The keys of {@link PlanningContext#overrides} that select none of the classes asked about so far, nor a supertype. */
    public List<String> unusedSelectors() {
        List<ClassModel> planned = classes.keySet().stream()
                .flatMap(type -> Planner.withSupertypes(ClassModel.of(type)))
                .toList();
        return selectors.stream()
                .filter(selector -> planned.stream().noneMatch(type -> selector.names(type.name())))
                .map(Selector::text)
                .toList();
    }

    private static Stream<ClassModel> withSupertypes(ClassModel type) {
        return Stream.concat(
                Stream.of(type), type.supertypes().stream().flatMap(parent -> withSupertypes(parent.erasure())));
    }

    private ClassPlans of(Class<?> type) {
        if (!mayAdvise(type)) {
            return ClassPlans.NONE;
        }
        ClassPlans known = classes.get(type);
        if (known != null) {
            return known;
        }
        // Not computeIfAbsent: planning calls the context, which may ask about other classes.
        ClassPlans planned = ClassPlans.of(type, planning, selectors);
        return Objects.requireNonNullElse(classes.putIfAbsent(type, planned), planned);
    }
}
