package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.aspects.internal.weaving.WeavingDetector;
import dev.recourse.internal.util.NearMisses;
import dev.recourse.spring.internal.config.ConfiguredClasses;
import dev.recourse.spring.internal.context.Targets;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Finds the entries of {@code recourse.methods} that name no bean, and never will. */
final class SelectorCheck {
    private final Map<String, Map<String, String>> methods;
    private final Planner planner;
    // A test slice leaves most beans out.
    private final boolean slice;
    private final ConfigurableListableBeanFactory beans;

    SelectorCheck(
            Map<String, Map<String, String>> methods,
            Planner planner,
            ConfigurableListableBeanFactory beans,
            boolean slice) {
        this.slice = slice;
        this.methods = methods;
        this.planner = planner;
        this.beans = beans;
    }

    List<Mistake> mistakes() {
        return methods.isEmpty()
                ? List.of()
                : planner.unusedSelectors().stream().flatMap(this::check).toList();
    }

    private Stream<Mistake> check(String selector) {
        String path = "recourse.methods[" + selector + "]";
        String className = selector.split("#", -1)[0].strip();
        Class<?> selected = ConfiguredClasses.find(className, beans.getBeanClassLoader());
        // A woven class is advised although it is no bean.
        if (selected != null && WeavingDetector.isWoven(selected) && !Modifier.isAbstract(selected.getModifiers())) {
            return planner.mistakes(selected).stream();
        }
        if (selected != null
                && (slice
                        || WeavingDetector.isWoven(selected)
                        || definitions().anyMatch(name -> mayBecome(name, selected)))) {
            // The planner cannot check the entry before that bean is made, but a misspelt key need not wait.
            List<String> keys =
                    Planner.settings().stream().map(setting -> setting.key()).toList();
            return methods.getOrDefault(selector, Map.of()).keySet().stream()
                    .filter(key -> !keys.contains(key))
                    .map(key -> new Mistake(path + "." + key + ": there is no such key.\n"
                            + NearMisses.question(key, keys) + "Correct or remove it."));
        }
        return Stream.of(new Mistake(path + ": "
                + (selected == null
                        ? "there is no class named " + className
                        : "no bean is of the class " + selected.getSimpleName())
                + ".\n" + NearMisses.question(selected == null ? near(className) : List.of())
                + "Name the class of a bean, or one of its supertypes, with its package."));
    }

    /** Whether a bean that a method has yet to make may turn out to be of the selected class. */
    private boolean mayBecome(String name, Class<?> selected) {
        Class<?> declared = Targets.classOf(beans, name);
        if (declared != null && selected.isAssignableFrom(declared)) {
            return true;
        }
        BeanDefinition definition = beans.getMergedBeanDefinition(name);
        boolean made = definition.getFactoryMethodName() != null
                || (definition instanceof AbstractBeanDefinition full && full.getInstanceSupplier() != null);
        boolean open = beans.isTypeMatch(BeanFactory.FACTORY_BEAN_PREFIX + name, FactoryBean.class)
                || (made && !beans.containsSingleton(name));
        return open && (declared == null || declared.isAssignableFrom(selected));
    }

    private List<String> near(String className) {
        List<String> known = definitions()
                .map(name -> Targets.classOf(beans, name))
                .filter(Objects::nonNull)
                .flatMap(
                        type -> Stream.concat(Stream.of(type), ClassUtils.getAllInterfacesForClassAsSet(type).stream()))
                .map(type -> type.getName().replace('$', '.'))
                .distinct()
                .sorted()
                .toList();
        String given = className.replace('$', '.');
        List<String> near = NearMisses.of(given, known);
        // The right class in the wrong package, or in none.
        String simple = "." + StringUtils.unqualify(given);
        return near.isEmpty()
                ? known.stream().filter(name -> name.endsWith(simple)).toList()
                : near;
    }

    private Stream<String> definitions() {
        return Stream.of(beans.getBeanDefinitionNames())
                .filter(name -> !beans.getBeanDefinition(name).isAbstract());
    }
}
