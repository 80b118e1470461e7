package dev.recourse.spring.internal.parking;

import dev.recourse.annotation.Parkable;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.plan.Planner;
import java.util.Objects;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ReflectionUtils;

/** Matches in an application that parks, so that no other has a bean, a table or a query for that. */
final class OnParkableMethod implements ConfigurationCondition {
    @Override
    public ConfigurationPhase getConfigurationPhase() {
        return ConfigurationPhase.REGISTER_BEAN;
    }

    @Override
    public boolean matches(
            org.springframework.context.annotation.ConditionContext context, AnnotatedTypeMetadata metadata) {
        String enabled = context.getEnvironment().getProperty("recourse.parking.enabled");
        if (enabled != null) {
            // A misspelt value is reported when the properties are bound.
            return !enabled.equalsIgnoreCase("false");
        }
        ConfigurableListableBeanFactory beans = Objects.requireNonNull(context.getBeanFactory());
        // Spring asks this condition before its own, and the search below reads every bean's class.
        if (BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, DataSource.class, true, false).length == 0) {
            return false;
        }
        Planner planner = new Planner(PlanningContext.PLAIN);
        return Stream.of(beans.getBeanDefinitionNames())
                .flatMap(name -> Stream.ofNullable(classOf(beans, name)))
                .filter(planner::mayAdvise)
                .flatMap(type -> Stream.of(ReflectionUtils.getUniqueDeclaredMethods(type)))
                .anyMatch(method -> AnnotatedElementUtils.hasAnnotation(method, Parkable.class));
    }

    private static @Nullable Class<?> classOf(ConfigurableListableBeanFactory beans, String name) {
        try {
            return beans.getType(name, false);
        } catch (BeansException notYetKnown) {
            return null;
        }
    }
}
