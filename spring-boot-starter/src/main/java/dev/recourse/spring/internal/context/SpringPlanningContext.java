package dev.recourse.spring.internal.context;

import dev.recourse.Policies;
import dev.recourse.Policy;
import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.internal.engine.RuntimeSettings;
import dev.recourse.spring.internal.config.CoreSettings;
import dev.recourse.spring.internal.config.PolicyCatalog;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.PropertyResolver;

/** What the planner needs from an application context. It serves every mode. */
public final class SpringPlanningContext implements PlanningContext {
    static final String SLICE_BEAN = "recourseSliceImports";

    private final CoreSettings settings;
    private final RuntimeSettings environment;
    private final PropertyResolver properties;
    private final ConfigurableListableBeanFactory beans;
    private final Supplier<AdviceMode> mode;
    private final Map<String, Class<?>> beanTypes = new ConcurrentHashMap<>();

    SpringPlanningContext(
            CoreSettings settings,
            RuntimeSettings environment,
            PropertyResolver properties,
            ConfigurableListableBeanFactory beans) {
        this.settings = settings;
        this.environment = environment;
        this.properties = properties;
        this.beans = beans;
        this.mode = LazyBeans.one(beans, AdviceMode.class, (method, targetClass) -> null);
    }

    /** For the beans that are made early. To inject the factory then, Spring would search every bean definition. */
    public ConfigurableListableBeanFactory beans() {
        return beans;
    }

    /** Whether this is the context of a test slice, which leaves most beans out. */
    public boolean isSlice() {
        return beans.containsBeanDefinition(SLICE_BEAN);
    }

    @Override
    public boolean toleratesMissingBean(Mistake mistake) {
        if (isSlice()) {
            LoggerFactory.getLogger("dev.recourse")
                    .warn(
                            "{}. The annotation does nothing in this test slice; import that bean if the test needs it.",
                            mistake.message().split("\\.\n", 2)[0]);
        }
        return isSlice();
    }

    @Override
    public @Nullable CallStore callStore() {
        return beans.getBeanProvider(CallStore.class).getIfAvailable();
    }

    public AdviceMode mode() {
        return mode.get();
    }

    /** Makes the {@link Policy} beans, and whatever those need, if that has not happened yet. */
    public PolicyCatalog catalog() {
        return beans.getBean("recoursePolicyCatalog", PolicyCatalog.class);
    }

    @Override
    public RuntimeSettings environment() {
        return environment;
    }

    @Override
    public Policies policies() {
        return catalog().policies();
    }

    @Override
    public String resolve(String text) {
        return properties.resolveRequiredPlaceholders(text);
    }

    @Override
    public @Nullable Class<?> beanType(String name) {
        Class<?> type = beanTypes.get(name);
        if (type == null && beans.containsBean(name)) {
            type = Targets.classOf(beans, beans.containsBeanDefinition(name) ? name : canonical(name));
            if (type != null) {
                beanTypes.put(name, type);
            }
        }
        return type;
    }

    private String canonical(String alias) {
        return Stream.of(beans.getAliases(alias))
                .filter(beans::containsBeanDefinition)
                .findFirst()
                .orElse(alias);
    }

    @Override
    public Collection<String> beanNames() {
        return List.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, Object.class, true, false));
    }

    @Override
    public Object bean(String name) {
        return Targets.behind(beans.getBean(name), beanTypes.getOrDefault(name, Object.class));
    }

    @Override
    public Map<String, Map<String, String>> overrides() {
        return settings.methods();
    }

    @Override
    public @Nullable String veto(Method method, Class<?> targetClass) {
        return mode().veto(method, targetClass);
    }
}
