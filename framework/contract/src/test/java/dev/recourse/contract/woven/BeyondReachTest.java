package dev.recourse.contract.woven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mockito.MockMakers;
import org.mockito.Mockito;

/** What no pointcut can reach is refused in aspectj mode, and left to a proxy in proxy mode. */
@Tag("woven")
@Tag("boot")
class BeyondReachTest {
    @Retention(RetentionPolicy.RUNTIME)
    @OnError(orElse = "composed")
    @interface OneDeep {}

    @Retention(RetentionPolicy.RUNTIME)
    @OneDeep
    @interface TwoDeep {}

    @Retention(RetentionPolicy.RUNTIME)
    @TwoDeep
    @interface ThreeDeep {}

    @Retention(RetentionPolicy.RUNTIME)
    @ThreeDeep
    @interface FourDeep {}

    static class TooDeep implements Supplier<String> {
        @Override
        @FourDeep
        public String get() {
            throw new IllegalStateException();
        }
    }

    interface Client {
        @OnError(orElse = "fallback")
        String fetch();
    }

    @Test
    void annotationComposedTooDeeplyIsRefusedOrProxied() {
        Contexts.assertRefused(
                Contexts.ASPECTJ_MODE.withBean(TooDeep.class),
                "@OnError on TooDeep.get() (from @FourDeep): the weaver did not reach " + TooDeep.class.getName() + "."
                        + Contexts.WEAVE_IT);
        Contexts.PROXY_MODE
                .withBean(TooDeep.class)
                .run(context -> assertThat(context.getBean(TooDeep.class).get()).isEqualTo("composed"));
    }

    @Test
    void generatedClientIsRefusedOrProxied() {
        Client client = (Client) Proxy.newProxyInstance(
                Client.class.getClassLoader(), new Class<?>[] {Client.class}, (proxy, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.invoke(this, arguments);
                    }
                    throw new IllegalStateException();
                });

        Contexts.assertRefused(
                Contexts.ASPECTJ_MODE.withBean(Client.class, () -> client),
                "@OnError on Client.fetch(): it has no body that can be woven.\n"
                        + "Annotate a method that calls it, or in Spring set recourse.mode=proxy.");
        Contexts.PROXY_MODE
                .withBean(Client.class, () -> client)
                .run(context ->
                        assertThat(context.getBean(Client.class).fetch()).isEqualTo("fallback"));
    }

    @Test
    void mockOfAnAnnotatedInterfaceIsNotRefused() {
        Client mock = Mockito.mock(Client.class, Mockito.withSettings().mockMaker(MockMakers.SUBCLASS));

        Contexts.ASPECTJ_MODE
                .withBean(Client.class, () -> mock)
                .run(context -> assertThat(context).hasNotFailed());
    }
}
