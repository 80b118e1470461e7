package dev.recourse.spring.internal.weaving;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.aspects.internal.weaving.WeavingDetector;
import dev.recourse.spring.internal.context.AdviceMode;
import dev.recourse.spring.internal.context.Targets;
import dev.recourse.spring.internal.proxy.Proxies;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** The rules of {@code recourse.mode=aspectj}: whatever has advice is woven, and something is. */
final class WeavingMode implements AdviceMode, SmartInitializingSingleton {
    private final WovenBeans wovenBeans;
    private final ConfigurableListableBeanFactory beans;

    WeavingMode(WovenBeans wovenBeans, ConfigurableListableBeanFactory beans) {
        this.wovenBeans = wovenBeans;
        this.beans = beans;
    }

    @Override
    public @Nullable String veto(Method method, Class<?> targetClass) {
        // A repository's own proxy advises the methods that have no body.
        boolean bodiless = Proxy.isProxyClass(targetClass)
                || (targetClass.isInterface() && Modifier.isAbstract(method.getModifiers()));
        return bodiless && Proxies.isRepository(targetClass) ? null : WeavingDetector.veto(method);
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (!wovenBeans.hasSeenAny()
                && Stream.of(beans.getBeanDefinitionNames())
                        .filter(name -> !beans.getBeanDefinition(name).isAbstract())
                        .noneMatch(name -> WeavingDetector.hasWovenCode(Targets.classOf(beans, name)))) {
            throw new MistakesException(List.of(
                    new Mistake("recourse.mode: it is aspectj, but neither the main class nor any bean is woven.\n"
                            + "Give aspectj-maven-plugin recourse-aspects as an aspect library, or start Java with "
                            + "-javaagent:aspectjweaver.jar; or set recourse.mode=proxy.")));
        }
    }
}
