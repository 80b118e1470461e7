package dev.recourse.spring.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.annotation.OnError;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.spring.Contexts;
import org.junit.jupiter.api.Test;
import org.springframework.aop.config.AopConfigUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class StartupCheckTest {
    private static final String OR_WEAVE = ", or weave the class and set recourse.mode=aspectj.";

    public interface Service {
        void serve();
    }

    static class Hidden {
        @OnError
        private void hidden() {}
    }

    static class Fixed {
        @OnError
        public final void fixed() {}

        @OnError
        public static void shared() {}
    }

    static final class Closed implements Service {
        @Override
        @OnError
        public void serve() {}
    }

    static class Wider implements Service {
        @Override
        @OnError
        public void serve() {}

        @OnError
        public void extra() {}
    }

    static class Processor implements BeanPostProcessor {
        @OnError
        public void early() {}
    }

    @Test
    void allMistakesAreReportedTogetherAlsoOfLazyAndPrototypeBeans() {
        ApplicationContextRunner runner = Contexts.with(Closed.class)
                .withBean("hidden", Hidden.class, Hidden::new, definition -> definition.setLazyInit(true))
                .withBean("fixed", Fixed.class, Fixed::new, definition -> definition.setScope("prototype"))
                .withPropertyValues("recourse.warnings.unhandled=eror");

        assertThat(Contexts.mistakes(runner)).isEqualTo("""
                5 mistakes in the use of Recourse:

                recourse.warnings.unhandled: "eror" is not one of its values.
                Did you mean error? Write one of: ignore, log, batch, error.

                @OnError on Closed.serve(): a proxy cannot extend the final class Closed.
                Make it a class that can be extended%1$s

                @OnError on Hidden.hidden(): a proxy cannot advise a private method.
                Remove the modifier%1$s

                @OnError on Fixed.fixed(): a proxy cannot advise a final method.
                Remove the modifier%1$s

                @OnError on Fixed.shared(): a proxy cannot advise a static method.
                Remove the modifier%1$s""".formatted(OR_WEAVE));
    }

    @Test
    void aClassThatOnlyTheInstanceShowsIsCheckedAsThatIsMade() {
        assertThat(Contexts.mistakes(Contexts.with().withBean(Service.class, Closed::new)))
                .isEqualTo(
                        "@OnError on Closed.serve(): a proxy cannot extend the final class Closed.\nMake it a class that can be extended"
                                + OR_WEAVE);
    }

    @Test
    void aMethodThatAJdkProxyLacksIsRefusedButAFinalClassIsFine() {
        ApplicationContextRunner jdk = Contexts.with().withPropertyValues("spring.aop.proxy-target-class=false");
        String refusal = """
                @OnError on Wider.extra(): the bean has a JDK proxy, and none of its interfaces declares this method.
                Declare it in an interface, or set spring.aop.proxy-target-class=true.""";

        assertThat(Contexts.mistakes(
                        jdk.withBean("lazy", Wider.class, Wider::new, definition -> definition.setLazyInit(true))))
                .isEqualTo(refusal);
        assertThat(Contexts.mistakes(jdk.withBean(Service.class, Wider::new))).isEqualTo(refusal);
        jdk.withBean(Closed.class)
                .run(context -> assertThat(AopUtils.isJdkDynamicProxy(context.getBean(Service.class)))
                        .isTrue());
    }

    @Test
    void aBeanThatSpringNeverProxiesIsRefused() {
        assertThat(Contexts.mistakes(Contexts.with(Processor.class)))
                .isEqualTo(
                        "@OnError on Processor.early(): Spring makes no proxy for a post-processor, an aspect or other advice.\nMove the method to another bean"
                                + OR_WEAVE);
    }

    @Test
    void aFrozenProxyIsRefused() {
        ApplicationContextRunner frozen = Contexts.with(Wider.class).withInitializer(context -> {
            var registry = (BeanDefinitionRegistry) context.getBeanFactory();
            AopConfigUtils.registerAutoProxyCreatorIfNecessary(registry)
                    .getPropertyValues()
                    .add("frozen", true);
        });

        assertThat(Contexts.mistakes(frozen))
                .isEqualTo(
                        "Wider: its proxy is frozen, so its advice cannot be put in order.\nDo not freeze the auto-proxy creator"
                                + OR_WEAVE);
    }

    @Test
    void bootShowsTheMistakesInPlaceOfAStackTraceAlsoWhenAllBeansAreLazy() {
        String output = Contexts.output(() -> assertThatThrownBy(() -> Contexts.application(Hidden.class)
                        .lazyInitialization(true)
                        .run())
                .isInstanceOf(MistakesException.class));

        assertThat(output).containsIgnoringNewLines("""
                Description:
                @OnError on Hidden.hidden(): a proxy cannot advise a private method.
                Remove the modifier%s
                Action:
                Correct this in the Recourse annotations or the recourse properties.""".formatted(OR_WEAVE));
    }
}
