package dev.recourse.benchmarks.app;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.TryCatch;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.WarningsAsErrors;
import java.util.Optional;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.interceptor.ConcurrencyThrottleInterceptor;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;
import org.springframework.aop.interceptor.SimpleTraceInterceptor;
import org.springframework.util.Assert;

/**
 * The rest of an application: other plans, blocks and interceptors, which succeed and fail. Once they have run, the JIT
 * compiler can no longer assume one type at the call sites that they share with the measured method.
 */
public class Crowd {
    private static final int ROUNDS = 200_000;
    private static final Handlers MUFFLE = Handlers.on(LowStock.class, warning -> Resolution.muffle());

    /** Runs it all often enough to be compiled. */
    public static void run(Crowd advised) {
        ProxyFactory factory = new ProxyFactory(new Crowd());
        factory.addAdvice(ExposeInvocationInterceptor.INSTANCE);
        factory.addAdvice(new SimpleTraceInterceptor());
        factory.addAdvice(new ConcurrencyThrottleInterceptor());
        Crowd intercepted = (Crowd) factory.getProxy();
        for (int i = 0; i < ROUNDS; i++) {
            boolean fails = i % 100 == 0;
            int sum = advised.retried()
                    + advised.restartable().orElse(0)
                    + advised.deferring()
                    + advised.strict()
                    + advised.cleanedUp()
                    + intercepted.strict()
                    + intercepted.retried()
                    + MUFFLE.call(Crowd::warn)
                    + TryCatch.of(() -> advised.translated(fails))
                            .on(RuntimeException.class, error -> 1)
                            .call();
            Assert.state(sum == 9, "The crowd gave a wrong result");
        }
    }

    @RetryOnError
    public int retried() {
        return 1;
    }

    @Restartable
    public Optional<Integer> restartable() {
        return Optional.of(1);
    }

    @DeferErrors
    public int deferring() {
        return 1;
    }

    @WarningsAsErrors
    public int strict() {
        return 1;
    }

    @Finally("nothing")
    @OnSuccess("nothing")
    public int cleanedUp() {
        return 1;
    }

    @RethrowAs(type = IllegalArgumentException.class)
    public int translated(boolean fails) {
        if (fails) {
            throw new Stackless();
        }
        return 1;
    }

    void nothing() {}

    private static int warn() {
        Conditions.warn(new LowStock(1));
        return 1;
    }
}
