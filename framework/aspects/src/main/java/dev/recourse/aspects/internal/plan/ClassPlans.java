package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.declaration.Selector;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.internal.util.Lists;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The plans and mistakes of one loaded class. */
final class ClassPlans {
    static final ClassPlans NONE = new ClassPlans(List.of());

    private final List<Mistake> mistakes;
    private final Map<Method, Plan> plans = new LinkedHashMap<>();

    /** From the key of each declaration of an advised method to the most specific one. */
    private final Map<Object, Method> advised = new HashMap<>();

    private ClassPlans(List<Mistake> mistakes) {
        this.mistakes = List.copyOf(mistakes);
    }

    static ClassPlans of(Class<?> type, PlanningContext planning, List<Selector> selectors) {
        ClassCheck check;
        try {
            check = new ClassCheck(
                    ClassModel.of(type), planning, selectors, method -> planning.veto((Method) method.loaded(), type));
        } catch (NoClassDefFoundError | TypeNotPresentException e) {
            return new ClassPlans(
                    List.of(
                            new Mistake(
                                    type.getName() + ": its methods and annotations cannot be read (" + e + ").\n"
                                            + "Put the missing class on the class path, or move the advised methods to a class that does not need it.")));
        }
        ClassPlans result = new ClassPlans(check.mistakes());
        for (ClassCheck.Result checked : check.results()) {
            result.add(checked);
            Member member = checked.advisedMethod().member();
            String reason = check.whyFlowIsPlain(member);
            if (reason != null) {
                LoggerFactory.getLogger("dev.recourse")
                        .warn(
                                "The annotations of {} end when it returns its Flow, and miss the errors of collecting it. {}",
                                member,
                                reason.replace('\n', ' '));
            }
        }
        return result;
    }

    private void add(ClassCheck.Result result) {
        Member member = result.advisedMethod().member();
        Method specific = (Method) member.method().loaded();
        for (MethodModel declaration : member.declarations()) {
            advised.put(key((Method) declaration.loaded()), specific);
        }
        if (mistakes.isEmpty()) {
            List<CheckedFeature<?>> advice = Lists.filter(
                    result.advice(), one -> !one.resolvedAnnotations().isEmpty());
            if (!advice.isEmpty()) {
                plans.put(specific, Plan.of(result.advisedMethod(), advice));
            }
        }
    }

    List<Mistake> mistakes() {
        return mistakes;
    }

    List<Plan> plans() {
        return List.copyOf(plans.values());
    }

    boolean isAdvised(Method method) {
        return !advised.isEmpty() && advised.containsKey(key(method));
    }

    @Nullable
    Plan plan(Method method) {
        if (!isAdvised(method)) {
            return null;
        }
        if (!mistakes.isEmpty()) {
            throw new MistakesException(mistakes);
        }
        return plans.get(advised.get(key(method)));
    }

    /** A bridge method, or that of a proxy class, has the erased signature of one of the declarations. */
    private static Object key(Method method) {
        boolean virtual = (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0;
        return virtual ? List.of(method.getName(), List.of(method.getParameterTypes())) : method;
    }
}
