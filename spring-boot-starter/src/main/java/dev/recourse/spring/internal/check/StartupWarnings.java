package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.spi.AdviceInspector;
import dev.recourse.spi.MethodAdvice;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

/** Runs the checks that warn, and reports each finding that is not silenced once: as a log line, or as a mistake. */
final class StartupWarnings implements SmartInitializingSingleton, AdviceInspector {
    private final Planner planner;
    private final BeanFactory beans;
    private final Supplier<StartupProperties> properties;
    private final Set<StartupWarning> reported = ConcurrentHashMap.newKeySet();
    private final Set<Class<?>> checked = ConcurrentHashMap.newKeySet();
    private volatile boolean started;

    StartupWarnings(Planner planner, BeanFactory beans, Environment environment) {
        this.planner = planner;
        this.beans = beans;
        this.properties = SingletonSupplier.of(
                () -> Binder.get(environment).bindOrCreate("recourse.startup", StartupProperties.class));
    }

    @Override
    public void afterSingletonsInstantiated() {
        started = true;
        List<StartupWarning> warnings = new ArrayList<>();
        beans.getBeanProvider(SettingsCheck.class).forEach(check -> warnings.addAll(check.check()));
        warnings.addAll(check(planner.classes()));
        report(warnings);
    }

    @Override
    public List<MethodAdvice> adviceOf(Class<?> type) {
        return List.copyOf(planner.plans(type));
    }

    @Override
    public void warn(String kind, MethodAdvice subject, String text) {
        report(List.of(new StartupWarning(kind, subject.toString(), text)));
    }

    /** For a class that only a lazy or prototype bean reveals. */
    void checkLate(Class<?> type) {
        if (started && !checked.contains(type)) {
            report(check(List.of(type)));
        }
    }

    private List<StartupWarning> check(List<Class<?>> types) {
        checked.addAll(types);
        List<StartupWarning> warnings = new ArrayList<>();
        for (PlanCheck check : beans.getBeanProvider(PlanCheck.class)) {
            for (Class<?> type : types) {
                planner.plans(type).forEach(plan -> warnings.addAll(check.check(plan)));
            }
        }
        types.forEach(type -> warnings.addAll(SelfCallCheck.check(planner, type)));
        return warnings;
    }

    void report(List<StartupWarning> warnings) {
        if (warnings.isEmpty()) {
            return;
        }
        List<String> silenced = properties.get().silence();
        List<String> lines = warnings.stream()
                .filter(warning -> !silenced.contains(warning.kind())
                        && !silenced.contains(warning.key())
                        && reported.add(warning))
                .map(warning -> warning.subject() + ": " + warning.text() + " To silence this, add " + warning.key()
                        + " to recourse.startup.silence.")
                .sorted()
                .toList();
        if (properties.get().failOnWarnings() && !lines.isEmpty()) {
            throw new MistakesException(lines.stream().map(Mistake::new).toList());
        }
        lines.forEach(line -> LoggerFactory.getLogger("dev.recourse").warn("{}", line));
    }
}
