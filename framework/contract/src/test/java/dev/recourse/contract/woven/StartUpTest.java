package dev.recourse.contract.woven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import dev.recourse.contract.unwoven.Unwoven;
import dev.recourse.contract.woven.ForeignAspect.Bracketed;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.transaction.interceptor.TransactionInterceptor;

/** What weaving cannot do is refused by name. */
@Tag("woven")
@Tag("boot")
class StartUpTest {
    static class WovenByOthers {
        @Bracketed
        public String read() {
            return "text";
        }
    }

    static class Partly {
        @OnError
        public void annotated() {}

        private void hidden() {}
    }

    static class Closed {
        @OnError
        public final void run() {}
    }

    @SpringBootApplication(scanBasePackages = "none")
    static class Main {}

    @Test
    void aspectjModeWithNothingWovenIsRefused() {
        Contexts.assertRefused(Contexts.ASPECTJ_MODE.withBean(WovenByOthers.class), """
                recourse.mode: it is aspectj, but neither the main class nor any bean is woven.
                Give aspectj-maven-plugin recourse-aspects as an aspect library, or start Java with \
                -javaagent:aspectjweaver.jar; or set recourse.mode=proxy.""");
    }

    @Test
    void wovenMainClassIsProofEnough() {
        Contexts.ASPECTJ_MODE
                .withBean("main", Object.class, Main::new)
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void annotatedBeanThatIsNotWovenIsRefusedEvenIfLazy() {
        Contexts.assertRefused(
                Contexts.ASPECTJ_MODE
                        .withBean(Greeter.class)
                        .withBean(
                                Unwoven.Annotated.class,
                                Unwoven.Annotated::new,
                                definition -> definition.setLazyInit(true)),
                "@OnError on Annotated.get(): the weaver did not reach " + Unwoven.Annotated.class.getName() + "."
                        + Contexts.WEAVE_IT);
    }

    @Test
    void entryForAClassThatOnlyAnotherAspectWoveIsRefused() {
        String key = "recourse.methods[" + WovenByOthers.class.getName() + "#read].retry.attempts";

        assertThat(new WovenByOthers().read()).isEqualTo("[text]");
        Contexts.assertRefused(
                Contexts.ASPECTJ_MODE.withBean(WovenByOthers.class).withPropertyValues(key + "=2"),
                "@RetryOnError on WovenByOthers.read(): the weaver did not reach " + WovenByOthers.class.getName() + "."
                        + Contexts.WEAVE_IT + "\nConfigured by " + key + ".");
    }

    @Test
    void entryForAPrivateMethodWithoutAnnotationsIsRefusedEvenOutsideABean() {
        String key = "recourse.methods[" + Partly.class.getName() + "#hidden].retry.attempts";

        Contexts.assertRefused(Contexts.ASPECTJ_MODE.withPropertyValues(key + "=2"), """
                @RetryOnError on Partly.hidden(): the weaver reaches a private or static method only through an \
                annotation on it.
                Put an annotation of Recourse on the method itself.
                Configured by\s""" + key + ".");
    }

    @Test
    void finalMethodBehindAClassProxyIsRefused() {
        Contexts.assertRefused(
                Contexts.ASPECTJ_MODE.withBean(
                        Closed.class, () -> (Closed) proxyOf(new Closed()).getProxy()),
                """
                @OnError on Closed.run(): the bean has a class proxy, so this final method and its handlers would run \
                on the proxy, whose fields are not set.
                Remove the modifier.""");
    }

    @Test
    void frozenProxyIsRefused() {
        ProxyFactory factory = proxyOf(new Partly());
        factory.setFrozen(true);

        Contexts.assertRefused(Contexts.ASPECTJ_MODE.withBean(Partly.class, () -> (Partly) factory.getProxy()), """
                @OnError on Partly.annotated(): the bean's proxy is frozen, so its advice cannot be put in order.
                Do not freeze the proxy.""");
    }

    @Test
    void transactionAroundASecondProxyIsRefused() {
        ProxyFactory factory = proxyOf(proxyOf(new Partly()).getProxy());
        factory.addAdvice(new TransactionInterceptor());

        Contexts.assertRefused(Contexts.ASPECTJ_MODE.withBean(Partly.class, () -> (Partly) factory.getProxy()), """
                @OnError on Partly.annotated(): the proxy with its transaction, cache or retry wraps a second proxy, \
                so its woven advice cannot be put in order.
                Give the bean a single proxy.""");
    }

    private static ProxyFactory proxyOf(Object target) {
        ProxyFactory factory = new ProxyFactory(target);
        factory.setProxyTargetClass(true);
        return factory;
    }
}
