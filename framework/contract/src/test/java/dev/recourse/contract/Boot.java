package dev.recourse.contract;

import dev.recourse.Conditions;
import io.micrometer.core.aop.CountedAspect;
import io.micrometer.core.aop.TimedAspect;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.aop.ObservedAspect;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.aopalliance.intercept.MethodInterceptor;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.aop.Advisor;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.aop.support.annotation.AnnotationMatchingPointcut;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;

/**
 * The Boot application that all tests of one JVM share, with a database, transactions and method security. Its settings
 * are in {@code application.yml}.
 */
@EnableAutoConfiguration
@EnableMethodSecurity
@Configuration(proxyBeanMethods = false)
public class Boot {
    /** Asks for somebody else's proxy advice, which signals a message on each call. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Traced {}

    /** Asks for the advice of {@link Auditor}. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Audited {}

    /** An aspect of the application, which Spring runs in a proxy. */
    @Aspect
    public static class Auditor {
        static final List<String> SEEN = new CopyOnWriteArrayList<>();

        @Before("@annotation(dev.recourse.contract.Boot.Audited)")
        public void note(JoinPoint call) {
            SEEN.add(call.getSignature().getName() + Arrays.toString(call.getArgs()));
        }
    }

    private static final AtomicInteger BEANS = new AtomicInteger();
    private static GenericApplicationContext context;

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static Advisor tracer() {
        MethodInterceptor trace = call -> {
            Conditions.inform("traced");
            return call.proceed();
        };
        return new DefaultPointcutAdvisor(new AnnotationMatchingPointcut(null, Traced.class, true), trace);
    }

    @Bean
    static Auditor auditor() {
        return new Auditor();
    }

    @Bean
    static MeterRegistry meters() {
        return new SimpleMeterRegistry();
    }

    @Bean
    static TimedAspect timed(MeterRegistry meters) {
        return new TimedAspect(meters);
    }

    @Bean
    static CountedAspect counted(MeterRegistry meters) {
        return new CountedAspect(meters);
    }

    @Bean
    static ObservedAspect observed(MeterRegistry meters) {
        ObservationRegistry observations = ObservationRegistry.create();
        observations.observationConfig().observationHandler(new DefaultMeterObservationHandler(meters));
        return new ObservedAspect(observations);
    }

    /** Its configured class needs a bean from the start. */
    @Bean
    static ConfigurationTest.Tuned tuned() {
        return new ConfigurationTest.Tuned();
    }

    public static synchronized GenericApplicationContext context() {
        if (context == null) {
            context = (GenericApplicationContext) new SpringApplicationBuilder(Boot.class)
                    .properties(Mode.CURRENT.property())
                    .run();
        }
        return context;
    }

    /** Makes a bean of an object, and gives what other beans would be injected with. */
    @SuppressWarnings("unchecked") // The caller uses it through an interface, which every proxy has.
    public static <T> T bean(String name, T target) {
        context().registerBean(name, (Class<T>) target.getClass(), () -> target);
        return (T) context().getBean(name);
    }

    static <T> T bean(T target) {
        return bean("fixture" + BEANS.incrementAndGet(), target);
    }
}
