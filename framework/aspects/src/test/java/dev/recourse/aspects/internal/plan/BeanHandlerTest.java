package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnusedMethod") // Private handlers are named only by annotations.
class BeanHandlerTest {
    record Fallbacks(String text) {
        private String cached(Exception e, String key) {
            return text + " " + key;
        }
    }

    static class UsesBean {
        @OnError("fallbacks::cached")
        String load(String key) {
            throw new IllegalStateException();
        }
    }

    static class MisnamesBeans {
        @OnError("fallback::cached")
        void bean() {}

        @Finally("fallbacks::cache")
        void method() {}

        @Finally("text::isLatin1")
        void closed() {}
    }

    private final AtomicInteger lookUps = new AtomicInteger();
    private final Calls withBeans = new Calls(new PlanningContext() {
        @Override
        public Class<?> beanType(String name) {
            return Map.of("fallbacks", Fallbacks.class, "text", String.class).get(name);
        }

        @Override
        public Collection<String> beanNames() {
            return List.of("fallbacks");
        }

        @Override
        public Object bean(String name) {
            return new Fallbacks(name + lookUps.incrementAndGet());
        }
    });

    @Test
    void aBeanIsLookedUpEachTimeItsHandlerRuns() {
        assertThat(withBeans.run(new UsesBean(), "load", "k")).isEqualTo("fallbacks1 k");
        assertThat(withBeans.run(new UsesBean(), "load", "k")).isEqualTo("fallbacks2 k");
    }

    @Test
    void aMissingBeanOrAMissingOrClosedMethodIsAMistake() {
        assertThat(withBeans.mistakes(MisnamesBeans.class)).containsExactly("""
                @OnError("fallback::cached") on MisnamesBeans.bean(): no bean named fallback.
                Did you mean fallbacks? A handler written as bean::method needs a Spring bean of that name.""", """
                @Finally("text::isLatin1") on MisnamesBeans.closed(): the module of String does not allow access to it.
                Open the package java.lang to dev.recourse.aspects.""", """
                @Finally("fallbacks::cache") on MisnamesBeans.method(): no method named cache in Fallbacks.
                Did you mean cached(Exception, String)? A handler takes nothing.""");
    }
}
