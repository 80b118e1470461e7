package dev.recourse.aspects.internal.async;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.recourse.Resolution;
import dev.recourse.Warning;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.internal.util.Unchecked;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** A test whose own annotated methods lend their plans to bodies that each test writes. */
abstract class Advised {
    private static final Planner PLANNER = new Planner(PlanningContext.PLAIN);

    final List<String> events = new CopyOnWriteArrayList<>();
    final IllegalStateException failure = new IllegalStateException("broken");

    <T> T as(String method, Supplier<T> body) {
        return run(plan(method), body);
    }

    /** As two calls, with other advice between them. */
    <T> T inHalves(String method, UnaryOperator<T> between, Supplier<T> body) {
        Plan plan = plan(method);
        return run(plan.outer(), () -> between.apply(run(plan.inner(), body)));
    }

    <T> T innerHalf(String method, Supplier<T> body) {
        return run(plan(method).inner(), body);
    }

    static List<String> mistakes(Class<?> type) {
        return PLANNER.mistakes(type).stream().map(Mistake::message).toList();
    }

    static List<String> loggedBy(Runnable block) {
        Logger logger = (Logger) LoggerFactory.getLogger("dev.recourse");
        ListAppender<ILoggingEvent> appender = new ListAppender<>();
        appender.start();
        logger.addAppender(appender);
        try {
            block.run();
        } finally {
            logger.detachAppender(appender);
        }
        return appender.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
    }

    void cleanUp() {
        events.add("cleanup");
    }

    Resolution hear(Warning warning) {
        events.add(warning.message());
        return Resolution.muffle();
    }

    private Plan plan(String name) {
        Method method = Stream.of(getClass().getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        return PLANNER.plan(method, getClass());
    }

    private <T> T run(Plan plan, Supplier<T> body) {
        try {
            return Unchecked.cast(plan.run(new Call() {
                @Override
                public Object target() {
                    return Advised.this;
                }

                @Override
                public Object[] arguments() {
                    return new Object[0];
                }

                @Override
                protected Object proceed() {
                    return body.get();
                }
            }));
        } catch (Throwable thrown) {
            throw Unchecked.rethrow(thrown);
        }
    }
}
