package dev.recourse.spring.internal.parking;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.spring.internal.check.PlanCheck;
import dev.recourse.spring.internal.check.StartupWarning;
import dev.recourse.spring.internal.context.Targets;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.scheduling.annotation.Async;

/** Finds the parkable methods by name, and checks them at start-up. */
final class ParkableMethods implements SmartInitializingSingleton, PlanCheck {
    private final Planner planner;
    private final ConfigurableListableBeanFactory beans;
    private final ArgumentCodec codec;
    private volatile @Nullable Map<String, ParkableMethod> byName;

    ParkableMethods(Planner planner, ConfigurableListableBeanFactory beans, ArgumentCodec codec) {
        this.planner = planner;
        this.beans = beans;
        this.codec = codec;
    }

    /** Only now is the class of every bean known. */
    @Override
    public void afterSingletonsInstantiated() {
        byName = find();
    }

    ArgumentCodec codec() {
        return codec;
    }

    BeanFactory beans() {
        return beans;
    }

    Map<String, ParkableMethod> all() {
        Map<String, ParkableMethod> known = byName;
        return known != null ? known : find();
    }

    ParkableMethod named(String name) {
        ParkableMethod method = all().get(name);
        if (method == null) {
            throw new IllegalStateException("No bean has a method with @Parkable(\"" + name + "\").");
        }
        return method;
    }

    private Map<String, ParkableMethod> find() {
        Map<String, ParkableMethod> found = new TreeMap<>();
        List<Mistake> mistakes = new ArrayList<>();
        for (String bean : beans.getBeanNamesForType(Object.class, true, false)) {
            Class<?> type = ScopedProxyUtils.isScopedTarget(bean) ? null : Targets.classOf(beans, bean);
            for (Plan plan : type == null ? List.<Plan>of() : planner.plans(type)) {
                String name = plan.parkedName();
                if (name != null) {
                    Consumer<String> mistake =
                            rest -> mistakes.add(new Mistake("@Parkable(\"" + name + "\") on " + plan + ": " + rest));
                    ParkableMethod other = found.put(name, checked(bean, plan, mistake));
                    if (other != null) {
                        mistake.accept("the bean " + other.bean() + " has that name too, on " + other.plan()
                                + ".\nGive each method of each bean a name of its own.");
                    }
                }
            }
        }
        if (!mistakes.isEmpty()) {
            throw new MistakesException(mistakes);
        }
        return Collections.unmodifiableMap(found);
    }

    private ParkableMethod checked(String bean, Plan plan, Consumer<String> mistake) {
        if (Stream.of(plan.method(), plan.targetClass())
                .anyMatch(element -> AnnotatedElementUtils.hasAnnotation(element, Async.class))) {
            mistake.accept(
                    "a replay could not follow it to the thread of @Async.\nLet the @Async method call a parkable one of another bean.");
        }
        List<Type> types = typesOf(plan);
        Set<Integer> sensitive = new TreeSet<>();
        for (int i = 0; i < types.size(); i++) {
            TypeSurvey survey = codec.survey(types.get(i));
            survey.problems().forEach(problem -> mistake.accept(problem + ".\nTake plain values, such as records."));
            if (plan.isSensitive(i) || survey.isSensitive()) {
                sensitive.add(i);
            }
        }
        if (!sensitive.isEmpty() && !codec.encrypts()) {
            mistake.accept(
                    "it has a @Sensitive argument, which would be stored as it is.\nDeclare an ArgumentEncryptor bean, or pass a reference in place of the secret.");
        }
        return new ParkableMethod(bean, plan, types, sensitive);
    }

    private static List<Type> typesOf(Plan plan) {
        return Stream.of(plan.method().getGenericParameterTypes())
                .map(type -> GenericTypeResolver.resolveType(type, plan.targetClass()))
                .toList();
    }

    @Override
    public List<StartupWarning> check(Plan plan) {
        return plan.parkedName() == null
                ? List.of()
                : typesOf(plan).stream()
                        .flatMap(type -> codec.survey(type).doubts().stream())
                        .map(doubt -> new StartupWarning(
                                "parked-type",
                                plan,
                                "Its calls may not be parked as they were made: " + doubt
                                        + ". Declare concrete types."))
                        .toList();
    }
}
