package dev.recourse.spring.internal.aot;

import dev.recourse.annotation.RethrowAs;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.spring.internal.config.ConfiguredClasses;
import dev.recourse.spring.internal.context.SpringPlanningContext;
import dev.recourse.spring.internal.context.Targets;
import dev.recourse.spring.internal.proxy.Proxies;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.BindableRuntimeHintsRegistrar;
import org.springframework.core.env.Environment;

/** Keeps what planning and handlers need by reflection: advised classes, handler beans and configured classes. */
final class HintsProcessor implements BeanFactoryInitializationAotProcessor {
    /** The runtime reads a response's status and its Retry-After header from these by reflection. */
    private static final List<String> HTTP_TYPES = List.of(
            "org.springframework.http.HttpHeaders",
            "org.springframework.http.HttpStatusCode",
            "org.springframework.web.ErrorResponseException",
            "org.springframework.web.client.RestClientResponseException",
            "org.springframework.web.reactive.function.client.WebClientResponseException");

    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beans) {
        if (beans.getBeanNamesForType(SpringPlanningContext.class, false, false).length == 0) {
            return null;
        }
        return (generation, code) -> register(generation.getRuntimeHints(), beans);
    }

    private static void register(RuntimeHints hints, ConfigurableListableBeanFactory beans) {
        ReflectionHints reflection = hints.reflection();
        BuildPlanningContext planning = new BuildPlanningContext(beans.getBean(SpringPlanningContext.class));
        Planner planner = new Planner(planning);
        Set<Class<?>> seen = new HashSet<>();
        for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
            Class<?> type = Targets.classOf(beans, name);
            if (type != null && planner.mayAdvise(type)) {
                open(type, reflection, seen);
                // Checking the class makes the planner ask for its handler beans.
                var unused = planner.mistakes(type);
            }
        }
        planning.handlerBeans().forEach(type -> open(type, reflection, seen));
        for (Class<?> type : ConfiguredClasses.all(beans.getBean(Environment.class), beans.getBeanClassLoader())) {
            reflection.registerType(
                    type, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS, MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS);
            open(type, reflection, seen);
        }
        Planner.settings().forEach(setting -> open(setting.annotation(), reflection, seen));
        BindableRuntimeHintsRegistrar.forTypes(ConfiguredClasses.ruleType()).registerHints(hints);
        reflection.registerType(TypeReference.of(Proxies.JDK_HANDLER), type -> type.withField(Proxies.JDK_FIELD));
        HTTP_TYPES.forEach(name -> reflection.registerTypeIfPresent(
                beans.getBeanClassLoader(), name, MemberCategory.INVOKE_PUBLIC_METHODS));
    }

    /** All methods rather than today's handlers: the planner lists them, and a property can name another at run time. */
    private static void open(@Nullable Class<?> type, ReflectionHints reflection, Set<Class<?>> seen) {
        if (type == null || type.getName().startsWith("java.") || type.isHidden() || !seen.add(type)) {
            return;
        }
        if (!Proxy.isProxyClass(type)) {
            reflection.registerType(type, MemberCategory.INVOKE_DECLARED_METHODS, MemberCategory.INVOKE_PUBLIC_METHODS);
        }
        open(type.getSuperclass(), reflection, seen);
        Stream.of(type.getInterfaces()).forEach(parent -> open(parent, reflection, seen));
        Stream.<AnnotatedElement>concat(Stream.of(type), Stream.of(type.getDeclaredMethods()))
                .forEach(element -> {
                    for (Annotation annotation : element.getDeclaredAnnotations()) {
                        open(annotation.annotationType(), reflection, seen);
                    }
                    for (RethrowAs translation : element.getDeclaredAnnotationsByType(RethrowAs.class)) {
                        reflection.registerType(
                                translation.type(),
                                MemberCategory.INVOKE_DECLARED_CONSTRUCTORS,
                                MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS);
                    }
                });
    }
}
