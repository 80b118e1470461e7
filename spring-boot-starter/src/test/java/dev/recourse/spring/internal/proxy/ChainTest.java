package dev.recourse.spring.internal.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.Finally;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.spring.Contexts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.BeanUtils;
import org.springframework.core.annotation.Order;

class ChainTest {

    public static class Worker {
        @Finally("done")
        @RetryOnError(attempts = 3, delay = "0ms")
        @MuffleWarnings
        public String work(List<String> log, String word) {
            log.add(word);
            if (Collections.frequency(log, word) < 2) {
                throw new IllegalStateException("busy");
            }
            return word;
        }

        void done() {}

        @OnError(orElse = "fallback")
        public String join(long number, String... words) {
            return number + String.join("", words);
        }

        @OnError(orElse = "fallback")
        public String caller() {
            return new Throwable().getStackTrace()[1].getMethodName();
        }

        public void unadvised() {}
    }

    @Aspect
    static class Exclaiming {
        @Around("execution(* work(..)) && args(log, word)")
        Object around(ProceedingJoinPoint call, List<String> log, String word) throws Throwable {
            log.add("inner");
            return call.proceed(new Object[] {log, word + "!"});
        }
    }

    @Aspect
    @Order(1)
    static class Outermost {
        @Around("execution(* work(..)) && args(log, *)")
        Object around(ProceedingJoinPoint call, List<String> log) throws Throwable {
            log.add("outer");
            return call.proceed();
        }
    }

    private static List<Object> chain(Object proxy, String method) {
        return Proxies.configOf(proxy)
                .getInterceptorsAndDynamicInterceptionAdvice(
                        BeanUtils.findMethodWithMinimalParameters(Worker.class, method), Worker.class);
    }

    @Test
    void bothHalvesShareOneInterceptorAndAMethodWithoutAPlanHasNone() {
        Contexts.with(Worker.class).run(context -> {
            assertThat(chain(context.getBean(Worker.class), "work")).hasExactlyElementsOfTypes(PlanInterceptor.class);
            assertThat(chain(context.getBean(Worker.class), "unadvised")).isEmpty();
        });
    }

    @Test
    void lastInTheChainItCallsTheTargetWithoutReflection() {
        Contexts.with(Worker.class).run(context -> {
            assertThat(context.getBean(Worker.class).caller()).isEqualTo("proceed");
            assertThat(context.getBean(Worker.class).join(1, "a", "b")).isEqualTo("1ab");
        });
    }

    @Test
    void everyAttemptGoesThroughAnUnorderedAspectAndNoneThroughAnOrderedOne() {
        Contexts.with(Worker.class, Exclaiming.class, Outermost.class).run(context -> {
            List<String> log = new ArrayList<>();
            assertThat(context.getBean(Worker.class).work(log, "go")).isEqualTo("go!");
            assertThat(log).containsExactly("outer", "inner", "go!", "inner", "go!");
        });
    }

    @Test
    void adviceThatIsAddedAfterTheFirstCallIsNotSkippedAndEachAttemptGetsTheOriginalArguments() {
        Contexts.with(Worker.class).run(context -> {
            Worker worker = context.getBean(Worker.class);
            worker.work(new ArrayList<>(), "go");
            ((Advised) worker).addAdvice((MethodInterceptor) invocation -> {
                invocation.getArguments()[1] += "?";
                return invocation.proceed();
            });

            List<String> log = new ArrayList<>();
            worker.work(log, "go");
            assertThat(log).containsExactly("go?", "go?");
        });
    }

    @Test
    void argumentsAreWidenedAsByReflection() {
        Contexts.with(Worker.class).run(context -> {
            Worker worker = context.getBean(Worker.class);
            ((Advised) worker).addAdvice(0, (MethodInterceptor) invocation -> {
                invocation.getArguments()[0] = 7;
                return invocation.proceed();
            });
            assertThat(worker.join(1, "a")).isEqualTo("7a");
        });
    }

    @Test
    void aProxyThatIsBuiltByHandFromTheAdvisorsIsAdvisedToo() {
        Contexts.with(Worker.class).run(context -> {
            ProxyFactory copy = new ProxyFactory(new Worker());
            copy.addAdvisors(((Advised) context.getBean(Worker.class)).getAdvisors());
            assertThat(((Worker) copy.getProxy()).work(new ArrayList<>(), "go")).isEqualTo("go");
        });
    }
}
