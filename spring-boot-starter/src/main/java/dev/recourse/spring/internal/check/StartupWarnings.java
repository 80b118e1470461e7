package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.internal.Log;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.event.Level;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Runs each {@link PlanCheck} on the plans of all beans, and logs one line for each finding that is not silenced. */
final class StartupWarnings implements SmartInitializingSingleton {
    private final Planner planner;
    private final BeanFactory beans;
    private final Environment environment;

    StartupWarnings(Planner planner, BeanFactory beans, Environment environment) {
        this.planner = planner;
        this.beans = beans;
        this.environment = environment;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<StartupWarning> warnings = new ArrayList<>();
        for (PlanCheck check : beans.getBeanProvider(PlanCheck.class)) {
            for (Class<?> type : planner.classes()) {
                planner.plans(type).forEach(plan -> warnings.addAll(check.check(plan)));
            }
        }
        if (!warnings.isEmpty()) {
            log(
                    warnings,
                    Binder.get(environment)
                            .bindOrCreate("recourse.startup", StartupProperties.class)
                            .silence());
        }
    }

    private static void log(List<StartupWarning> warnings, List<String> silenced) {
        warnings.stream()
                .filter(warning -> !silenced.contains(warning.kind()) && !silenced.contains(warning.key()))
                .map(warning -> warning.plan() + ": " + warning.text() + " To silence this, add " + warning.key()
                        + " to recourse.startup.silence.")
                .distinct()
                .sorted()
                .forEach(line -> Log.at(Level.WARN).log("{}", line));
    }
}
