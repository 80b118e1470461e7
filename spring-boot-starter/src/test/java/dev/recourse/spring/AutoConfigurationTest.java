package dev.recourse.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Policies;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

class AutoConfigurationTest {

    public interface Quotes {
        String quote(String item);
    }

    static class Prices implements Quotes {
        private String standard;

        @Autowired
        void standard(@Value("${standard:list price}") String standard) {
            this.standard = standard;
        }

        @Override
        @OnError("fallback")
        public String quote(String item) {
            throw new IllegalStateException("down");
        }

        private String fallback(String item) {
            return standard + " of " + item;
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {}

    @Test
    void theDependencyIsAllTheSetUpAndEveryBeanStaysEligibleForPostProcessing() {
        String output = Contexts.output(() -> {
            try (var context = new SpringApplicationBuilder(Application.class, Prices.class)
                    .web(WebApplicationType.NONE)
                    .run()) {
                assertThat(context.getBean(Prices.class).quote("tea")).isEqualTo("list price of tea");
            }
        });

        assertThat(output).contains("Started ").doesNotContain("not eligible");
    }

    @Test
    void proxyTargetClassChoosesTheKindOfProxy() {
        Contexts.with(Prices.class)
                .run(context -> assertThat(AopUtils.isCglibProxy(context.getBean(Quotes.class)))
                        .isTrue());
        Contexts.with(Prices.class)
                .withPropertyValues("spring.aop.proxy-target-class=false")
                .run(context -> {
                    assertThat(AopUtils.isJdkDynamicProxy(context.getBean(Quotes.class)))
                            .isTrue();
                    assertThat(context.getBean(Quotes.class).quote("tea")).isEqualTo("list price of tea");
                });
    }

    @Test
    void itWorksWithBootsAopConfigurationOff() {
        Contexts.with(Prices.class)
                .withPropertyValues("spring.aop.auto=false")
                .run(context ->
                        assertThat(context.getBean(Quotes.class).quote("tea")).isEqualTo("list price of tea"));
    }

    @Test
    void disabledItAdvisesNothingButPoliciesCanStillBeInjected() {
        Contexts.with(Prices.class)
                .withPropertyValues(
                        "recourse.enabled=false",
                        "recourse.policies.calm[0].when=warning",
                        "recourse.policies.calm[0].then=muffle")
                .run(context -> {
                    assertThat(AopUtils.isAopProxy(context.getBean(Prices.class)))
                            .isFalse();
                    assertThat(context.getBean(Policies.class).names()).containsExactly("calm");
                });
    }

    @Test
    void aBeanWithoutAdviceGetsNoProxy() {
        Contexts.with(Prices.class, StringBuilderHolder.class)
                .run(context -> assertThat(AopUtils.isAopProxy(context.getBean(StringBuilderHolder.class)))
                        .isFalse());
    }

    static class StringBuilderHolder {}

    static class Counter {
        int cleanUps;

        @Finally("count")
        public void run() {}

        void count() {
            cleanUps++;
        }

        public int cleanUps() {
            return cleanUps;
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Twice {
        @Bean
        Counter first() {
            return new Counter();
        }

        @Bean
        Counter second(Counter first) {
            return first;
        }
    }

    @Test
    void aBeanThatIsExposedTwiceIsAdvisedOnce() {
        Contexts.with(Twice.class).run(context -> {
            context.getBean("second", Counter.class).run();
            assertThat(context.getBean("first", Counter.class).cleanUps()).isEqualTo(1);
        });
    }

    @Test
    void aBeanOfAChildContextIsAdvisedOnce() {
        Contexts.with()
                .run(parent -> Contexts.with(Counter.class).withParent(parent).run(child -> {
                    child.getBean(Counter.class).run();
                    assertThat(child.getBean(Counter.class).cleanUps()).isEqualTo(1);
                }));
    }

    public interface Remote {
        @OnError("offline")
        String fetch();

        default String offline() {
            return "offline";
        }
    }

    @Test
    void aBeanThatIsOnlyAnInterfaceAsARepositoryIsCanBeAdvised() {
        MethodInterceptor failing = invocation -> {
            if (invocation.getMethod().isDefault()) {
                return java.lang.reflect.InvocationHandler.invokeDefault(
                        ((ProxyMethodInvocation) invocation).getProxy(), invocation.getMethod());
            }
            throw new IllegalStateException("down");
        };
        Contexts.with()
                .withBean(Remote.class, () -> ProxyFactory.getProxy(Remote.class, failing))
                .run(context ->
                        assertThat(context.getBean(Remote.class).fetch()).isEqualTo("offline"));
    }

    static class Chicken extends Prices {
        @Autowired
        Egg egg;
    }

    static class Egg {
        @Autowired
        Chicken chicken;
    }

    @Test
    void aBeanInACycleIsAdvised() {
        Contexts.with(Chicken.class, Egg.class)
                .withAllowCircularReferences(true)
                .run(context -> assertThat(context.getBean(Egg.class).chicken.quote("tea"))
                        .isEqualTo("list price of tea"));
    }

    static class SelfCaller extends Prices {
        public String indirectly() {
            return quote("tea");
        }
    }

    @Test
    void aCallFromTheBeanToItselfPassesNoProxy() {
        Contexts.with(SelfCaller.class)
                .run(context -> assertThatThrownBy(context.getBean(SelfCaller.class)::indirectly)
                        .hasMessage("down"));
    }
}
