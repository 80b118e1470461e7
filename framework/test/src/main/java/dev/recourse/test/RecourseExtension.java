package dev.recourse.test;

import dev.recourse.Block;
import dev.recourse.Warning;
import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.ThreadBoundary;
import dev.recourse.internal.retry.WaitSkipper;
import dev.recourse.internal.util.Unchecked;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Fails a test in which a warning that nobody expected reaches the test, and supplies {@link TestConditions} as a
 * parameter. It watches the test method with its {@code @BeforeEach} and {@code @AfterEach} methods.
 *
 * <p>It only listens: warnings and messages go on to global handlers and the log, and the test fails after it has
 * ended, so the code under test cannot catch the failure. Each test has its own state, also when tests run in parallel.
 */
public final class RecourseExtension
        implements BeforeEachCallback, AfterEachCallback, ParameterResolver, InvocationInterceptor {
    private static final ExtensionContext.Namespace NAMESPACE =
            ExtensionContext.Namespace.create(RecourseExtension.class);

    /** JUnit calls this. */
    public RecourseExtension() {}

    @Override
    public void beforeEach(ExtensionContext context) {
        List<Class<? extends Warning>> allowed = new ArrayList<>();
        for (ExtensionContext outer = context;
                outer != null;
                outer = outer.getParent().orElse(null)) {
            AnnotationSupport.findAnnotation(outer.getElement(), AllowWarnings.class)
                    .ifPresent(allow -> allowed.addAll(List.of(allow.value())));
        }
        context.getStore(NAMESPACE).put(TestConditions.class, new TestConditions(allowed));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        // There is none if an extension before this one has failed.
        TestConditions conditions = context.getStore(NAMESPACE).remove(TestConditions.class, TestConditions.class);
        if (conditions != null) {
            conditions.verify(context.getExecutionException().isEmpty());
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == TestConditions.class;
    }

    @Override
    public TestConditions resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return conditions(context);
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context) {
        watch(invocation, context);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context) {
        watch(invocation, context);
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context) {
        watch(invocation, context);
    }

    @Override
    public <T> T interceptTestFactoryMethod(
            Invocation<T> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context) {
        return watch(invocation, context);
    }

    @Override
    public void interceptDynamicTest(
            Invocation<Void> invocation, DynamicTestInvocationContext test, ExtensionContext context) {
        watch(invocation, context);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context) {
        watch(invocation, context);
    }

    private static <T> T watch(Invocation<T> invocation, ExtensionContext context) {
        Block<T, RuntimeException> test = () -> {
            try {
                return invocation.proceed();
            } catch (Throwable thrown) {
                throw Unchecked.rethrow(thrown);
            }
        };
        // A pool thread that waits inside one test can pick up another, which must not be under the first one's scopes.
        TestConditions conditions = conditions(context);
        return ThreadBoundary.call(
                null,
                () -> conditions
                        .handlers()
                        .call(() -> BlockRun.<T>within(new WaitSkipper(conditions::recordWait), test)));
    }

    private static TestConditions conditions(ExtensionContext context) {
        TestConditions conditions = context.getStore(NAMESPACE).get(TestConditions.class, TestConditions.class);
        if (conditions == null) {
            throw new ParameterResolutionException(
                    "TestConditions belongs to one test. Take it as a parameter of a test, @BeforeEach or @AfterEach method.");
        }
        return conditions;
    }
}
