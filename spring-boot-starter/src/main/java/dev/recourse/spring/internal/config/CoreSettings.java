package dev.recourse.spring.internal.config;

import dev.recourse.RetryBudget;
import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.internal.util.NearMisses;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** The core properties of one context. A bad value is noted and replaced by its default, so that checking can go on. */
public final class CoreSettings {
    private final Environment environment;
    private final List<Mistake> mistakes = new ArrayList<>();
    private final RuntimeSettings.UnhandledWarnings unhandledWarnings;
    private final List<Class<?>> onlyWhenNamed;
    private final Map<String, RetryBudget> retryBudgets;
    private final Map<String, Map<String, String>> methods;

    public CoreSettings(Environment environment) {
        this.environment = environment;
        choose("recourse.enabled", List.of(true, false), true);
        choose("recourse.mode", List.of(RecourseProperties.Mode.values()), RecourseProperties.Mode.PROXY);
        unhandledWarnings = choose(
                "recourse.warnings.unhandled",
                List.of(RuntimeSettings.UnhandledWarnings.values()),
                RuntimeSettings.UnhandledWarnings.LOG);
        methods = MethodKeys.read(environment, mistakes);
        onlyWhenNamed = errors("recourse.errors.only-when-named");
        retryBudgets = BudgetKeys.read(environment, mistakes);
    }

    public Map<String, RetryBudget> retryBudgets() {
        return retryBudgets;
    }

    public List<Class<?>> onlyWhenNamed() {
        return onlyWhenNamed;
    }

    private List<Class<?>> errors(String key) {
        List<Class<?>> types = new ArrayList<>();
        for (String name :
                Binder.get(environment).bind(key, Bindable.listOf(String.class)).orElse(List.of())) {
            Class<?> type = ConfiguredClasses.find(name.strip(), ClassUtils.getDefaultClassLoader());
            if (type == null
                    || !Exception.class.isAssignableFrom(type)
                    || type.isAssignableFrom(RuntimeException.class)) {
                mistakes.add(new Mistake(key + ": "
                        + (type == null ? "there is no class named " + name : name + " is no particular exception")
                        + ".\nName a subclass of Exception or RuntimeException, with its package."));
            } else {
                types.add(type);
            }
        }
        return List.copyOf(types);
    }

    public RuntimeSettings.UnhandledWarnings unhandledWarnings() {
        return unhandledWarnings;
    }

    /** The entries of {@code recourse.methods}, as {@link PlanningContext#overrides} gives them. */
    public Map<String, Map<String, String>> methods() {
        return methods;
    }

    /** The bad values, and the keys that no properties class declares. */
    public List<Mistake> mistakes(ConfigurableListableBeanFactory beans) {
        return Stream.concat(new KeyCheck(beans).unknown(environment).stream(), mistakes.stream())
                .toList();
    }

    private <T> T choose(String key, List<T> choices, T standard) {
        String text = Binder.get(environment).bind(key, String.class).orElse("").strip();
        List<String> words = choices.stream()
                .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                .toList();
        int index = words.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0 && !text.isEmpty()) {
            mistakes.add(new Mistake(key + ": \"" + text + "\" is not one of its values.\n"
                    + NearMisses.question(text, words) + "Write one of: " + String.join(", ", words) + "."));
        }
        return index < 0 ? standard : choices.get(index);
    }
}
