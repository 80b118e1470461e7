package dev.recourse.spring.operations;

import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.ClassUtils;

/** Applications for the tests of this package, which also run on the newest Boot and so name no class that has moved. */
final class Apps {
    /** All of Boot's auto-configuration, in its own order, less what other tests have put on the class path. */
    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Whole {}

    static final String EXCLUDED = "spring.autoconfigure.exclude="
            + String.join(
                    ",",
                    "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
                    "org.springframework.boot.autoconfigure.security.servlet.SecurityAutoConfiguration",
                    "org.springframework.boot.autoconfigure.security.servlet.UserDetailsServiceAutoConfiguration",
                    "org.springframework.boot.autoconfigure.security.reactive.ReactiveUserDetailsServiceAutoConfiguration");

    private Apps() {}

    static ApplicationContextRunner whole(Class<?>... beans) {
        return new ApplicationContextRunner()
                .withUserConfiguration(beans)
                .withUserConfiguration(Whole.class)
                .withPropertyValues(EXCLUDED);
    }

    static ApplicationContextRunner small(Class<?>... beans) {
        return new ApplicationContextRunner().withUserConfiguration(beans).withConfiguration(starter());
    }

    static AutoConfigurations starter() {
        Stream<Class<?>> own = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.startsWith("dev.recourse."))
                .map(name -> ClassUtils.resolveClassName(name, null));
        return AutoConfigurations.of(
                Stream.concat(Stream.of(AopAutoConfiguration.class), own).toArray(Class<?>[]::new));
    }
}
