package dev.recourse.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnError;
import java.io.File;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.core.OverridingClassLoader;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.util.ClassUtils;

class ClassLoadingTest {
    /** What the starter brings with it; the folders hold the reactor's own classes. */
    private static final Pattern REQUIRED =
            Pattern.compile("(test-)?classes|(recourse|aspectjrt|jspecify|slf4j-api|logback|snakeyaml"
                    + "|jakarta.annotation|commons-logging|micrometer-(observation|commons)"
                    + "|spring-(core|jcl|beans|aop|context|expression|boot|boot-autoconfigure)-\\d).*");

    /** An application that mentions no test library. */
    @EnableAutoConfiguration
    @Import(Job.class)
    public static class Application implements Callable<String> {
        @Override
        public String call() {
            var application =
                    new SpringApplication(new DefaultResourceLoader(getClass().getClassLoader()), Application.class);
            application.setRegisterShutdownHook(false);
            application.setWebApplicationType(WebApplicationType.NONE);
            application.setBannerMode(Banner.Mode.OFF);
            try (var context = application.run("--recourse.methods[" + Job.class.getName() + "].retry.delay=0ms")) {
                return context.getBean(Job.class).run();
            }
        }
    }

    public static class Job {
        private int calls;

        @OnError("fallback")
        @MuffleWarnings
        public String run() {
            Conditions.warn("odd");
            throw new IllegalStateException("attempt " + ++calls);
        }

        private String fallback(IllegalStateException e) {
            return e.getMessage();
        }
    }

    private static Object runIn(ClassLoader loader) throws Exception {
        ClassLoader before = ClassUtils.overrideThreadContextClassLoader(loader);
        try {
            return ((Callable<?>) loader.loadClass(Application.class.getName())
                            .getConstructor()
                            .newInstance())
                    .call();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void theStarterWorksWithNoneOfItsOptionalDependencies() throws Exception {
        List<URL> required = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (REQUIRED.matcher(new File(entry).getName()).matches()) {
                required.add(new File(entry).toURI().toURL());
            }
        }
        try (var loader = new URLClassLoader(required.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThat(ClassUtils.isPresent("org.aspectj.weaver.Advice", loader))
                    .isFalse();
            assertThat(ClassUtils.isPresent("org.springframework.transaction.TransactionManager", loader))
                    .isFalse();
            assertThat(runIn(loader)).isEqualTo("attempt 3");
        }
    }

    @Test
    void aSecondContextUsesTheProxyClassOfTheFirst() {
        Set<Class<?>> proxyClasses = new HashSet<>();
        for (int i = 0; i < 3; i++) {
            Contexts.with(Job.class).run(context -> {
                context.getBean(Job.class).run();
                proxyClasses.add(context.getBean(Job.class).getClass());
            });
        }
        assertThat(proxyClasses).hasSize(1);
    }

    @Test
    void theClassLoaderOfAClosedContextIsCollected() throws Exception {
        WeakReference<ClassLoader> loader = runAndClose();
        // Spring's own caches hold soft references, which this module's test JVM clears once they go unused.
        for (int i = 0; i < 20 && loader.get() != null; i++) {
            System.gc();
        }

        assertThat(loader.get()).isNull();
    }

    private static WeakReference<ClassLoader> runAndClose() throws Exception {
        ClassLoader loader = new OverridingClassLoader(ClassLoadingTest.class.getClassLoader()) {
            @Override
            protected boolean isEligibleForOverriding(String name) {
                return name.startsWith(ClassLoadingTest.class.getName());
            }
        };
        Class<?> job = loader.loadClass(Job.class.getName());
        try (var context = new AnnotationConfigApplicationContext()) {
            context.setClassLoader(loader);
            context.register(job, RecourseAutoConfiguration.class);
            context.refresh();
            assertThat(job.getMethod("run").invoke(context.getBean(job))).isEqualTo("attempt 1");
        }
        return new WeakReference<>(loader);
    }
}
