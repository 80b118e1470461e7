package dev.recourse.contract.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.annotation.WithMessage;
import dev.recourse.contract.Contract;
import dev.recourse.contract.unwoven.Unwoven;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** Woven code is shared by the whole JVM, and yet follows the context that it belongs to. */
@Tag("woven")
@Tag("boot")
class ContextsTest extends Contract {
    private final ApplicationContextRunner greeting = Contexts.ASPECTJ_MODE.withBean(Greeter.class);

    static class Lifecycle implements InitializingBean, DisposableBean {
        @Override
        @WithMessage("up ${greeting}")
        public void afterPropertiesSet() {}

        @Override
        @WithMessage("down ${greeting}")
        public void destroy() {}
    }

    @Test
    void wovenBeanInProxyModeIsAdvisedOnceAndInFull() {
        Contexts.PROXY_MODE
                .withConfiguration(AutoConfigurations.of(AopAutoConfiguration.class))
                .withPropertyValues("greeting=configured")
                .withBean(Greeter.class)
                .withBean(ReachTest.Service.class)
                .run(context -> {
                    ReachTest.Service service = context.getBean(ReachTest.Service.class);

                    assertThat(signalledBy(context.getBean(Greeter.class)::get)).containsExactly("configured");
                    assertThat(signalledBy(() -> service.countDown(3))).hasSize(3);
                    assertThat(service.callsItself()).isEqualTo("private final static 3");
                });
    }

    @Test
    void inProxyModeAProxyAdvisesWhatIsNotWovenAndTheAspectAllElse() {
        Contexts.PROXY_MODE.withBean(Unwoven.Subclass.class).run(context -> {
            Greeter greeter = context.getBean(Greeter.class);

            assertThat(AopUtils.isAopProxy(greeter)).isTrue();
            assertThat(signalledBy(greeter::get)).containsExactly("hello");
            assertThat(signalledBy(() -> greeter.run(() -> Conditions.warn("smoke"))))
                    .containsExactly("seen", "smoke");
        });
    }

    @Test
    void disabledContextRunsNoWovenAdviceUntilItCloses() {
        Greeter other = advise(new Greeter());

        greeting.withPropertyValues("recourse.enabled=false").run(context -> {
            assertThat(signalledBy(context.getBean(Greeter.class)::get)).isEmpty();
            assertThat(signalledBy(other::get)).containsExactly("hello");
        });

        assertThat(signalledBy(Greeter::greetAll)).containsExactly("static hello");
    }

    @Test
    void twoLiveContextsKeepTheirOwnSettings() {
        greeting.withPropertyValues("greeting=first").run(first -> {
            Greeter older = first.getBean(Greeter.class);
            assertThat(signalledBy(older::get)).containsExactly("first");

            greeting.withPropertyValues("greeting=second").run(second -> {
                assertThat(signalledBy(older::get)).containsExactly("first");
                assertThat(signalledBy(second.getBean(Greeter.class)::get)).containsExactly("second");
            });

            assertThat(signalledBy(older::get)).containsExactly("first");
        });
    }

    @Test
    void codeOutsideABeanFollowsItsAdvisedCallerOrElseTheNewestContext() {
        Runnable outside = () -> {
            Greeter.greetAll();
            assertThat(new Greeter().get()).isEqualTo("greeted");
        };

        greeting.withPropertyValues("greeting=first")
                .run(first -> greeting.withPropertyValues("greeting=second").run(second -> {
                    assertThat(signalledBy(outside)).containsExactly("static second", "second");
                    assertThat(signalledBy(() -> first.getBean(Greeter.class).run(outside)))
                            .containsExactly("static first", "first");
                }));
    }

    @Test
    void classThatAContextCannotSeeFollowsItOnlyOnceItIsABean() throws Exception {
        Supplier<?> plugIn = OwnCopy.ofGreeter();
        Runnable greet = () -> assertThat(plugIn.get()).isEqualTo("greeted");

        greeting.withPropertyValues("greeting=adopted").run(context -> {
            assertThat(signalledBy(greet)).containsExactly("${greeting:hello}");
            context.getSourceApplicationContext()
                    .getAutowireCapableBeanFactory()
                    .initializeBean(plugIn, "plugIn");
            assertThat(signalledBy(greet)).containsExactly("adopted");
        });
    }

    @Test
    void settingsHoldFromABeansInitialisationToItsDestruction() {
        List<String> signalled = signalledBy(() -> Contexts.ASPECTJ_MODE
                .withPropertyValues("greeting=here")
                .withBean(Lifecycle.class)
                .run(context -> assertThat(context).hasNotFailed()));

        assertThat(signalled).containsExactly("up here", "down here");
    }

    @Test
    void entryAppliesToAWovenClassThatIsNoBean() {
        Contexts.ASPECTJ_MODE
                .withBean(Lifecycle.class)
                .withPropertyValues(
                        "greeting=unused", "recourse.methods[" + Greeter.class.getName() + "#run].retry.attempts=2")
                .run(context -> assertThatThrownBy(() -> new Greeter().run(() -> {
                            events.add("attempt");
                            throw failure;
                        }))
                        .isSameAs(failure));

        assertThat(events).hasSize(2);
    }
}
