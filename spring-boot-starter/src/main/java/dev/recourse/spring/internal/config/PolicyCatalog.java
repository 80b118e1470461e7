package dev.recourse.spring.internal.config;

import dev.recourse.Policies;
import dev.recourse.Policy;
import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.spi.PolicyStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.Environment;

/** The policies of {@code recourse.policies} and the {@link Policy} beans, with what is wrong with them. */
public final class PolicyCatalog {
    private static final String KEY = "recourse.policies";

    private final List<Mistake> mistakes = new ArrayList<>();
    private final Policies policies;

    public PolicyCatalog(Environment environment, ConfigurableListableBeanFactory beans) {
        Map<String, Policy> byName = new HashMap<>();
        Map<String, String> origins = new HashMap<>();
        rules(environment, mistakes).forEach((name, rules) -> {
            byName.put(name, build(name, rules, beans));
            origins.put(name, KEY + "." + name);
        });
        BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, Policy.class).forEach((bean, policy) -> {
            byName.putIfAbsent(policy.name(), policy);
            String earlier = origins.putIfAbsent(policy.name(), "the bean " + bean);
            if (earlier != null) {
                mistakes.add(new Mistake("There are two policies named " + policy.name() + ": " + earlier
                        + " and the bean " + bean + ".\nRename or remove one."));
            }
        });
        policies = Policies.of(byName.values());
    }

    /** The policies. A mistaken rule is left out, so that what uses its policy is not reported as well. */
    public Policies policies() {
        return policies;
    }

    public List<Mistake> mistakes() {
        return List.copyOf(mistakes);
    }

    static Map<String, List<RecourseProperties.Rule>> rules(Environment environment, List<Mistake> mistakes) {
        ResolvableType list = ResolvableType.forClassWithGenerics(List.class, RecourseProperties.Rule.class);
        Bindable<Map<String, List<RecourseProperties.Rule>>> shape = Bindable.of(
                ResolvableType.forClassWithGenerics(Map.class, ResolvableType.forClass(String.class), list));
        BindHandler noting = new BindHandler() {
            @Override
            public @Nullable Object onFailure(
                    ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error) {
                mistakes.add(new Mistake(WrittenKeys.text(name, 0) + ": this is not a list of rules.\n"
                        + "Give each rule a when and a then, and number the rules from 0 without gaps."));
                return null;
            }
        };
        return Binder.get(environment).bind(KEY, shape, noting).orElseGet(Map::of);
    }

    private Policy build(String name, List<RecourseProperties.Rule> rules, ConfigurableListableBeanFactory beans) {
        Policy policy = Policy.define(name);
        try {
            policy =
                    policy.withSteps(List.copyOf(BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, PolicyStep.class)
                            .values()));
        } catch (IllegalArgumentException e) {
            mistakes.add(new Mistake(KEY + "." + name + ": " + e.getMessage()));
        }
        for (int i = 0; i < rules.size(); i++) {
            RecourseProperties.Rule rule = rules.get(i);
            String path = KEY + "." + name + "[" + i + "]: ";
            if (rule.when() == null || rule.then() == null) {
                mistakes.add(new Mistake(path + "the rule has no " + (rule.when() == null ? "when" : "then")
                        + ".\nWrite both, as in {when: error, then: [log, skip]}."));
                continue;
            }
            try {
                policy = policy.when(rule.when(), rule.then(), beans.getBeanClassLoader());
            } catch (IllegalArgumentException e) {
                mistakes.add(new Mistake(path + e.getMessage()));
            }
        }
        return policy;
    }
}
