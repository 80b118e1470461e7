package dev.recourse.spring.internal.aot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Policy;
import dev.recourse.Step;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.internal.util.Unchecked;
import dev.recourse.spring.RecourseAutoConfiguration;
import dev.recourse.spring.internal.proxy.Proxies;
import java.io.FileNotFoundException;
import java.util.zip.ZipException;
import org.junit.jupiter.api.Test;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.aot.test.generate.TestGenerationContext;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.test.tools.CompileWithForkedClassLoader;
import org.springframework.core.test.tools.TestCompiler;
import org.springframework.javapoet.ClassName;

class HintsTest {

    static class Base {
        private String inherited() {
            return "inherited";
        }
    }

    static class Spare {
        private String substitute() {
            return "substitute";
        }
    }

    static class Translated extends RuntimeException {
        public Translated(String message, Throwable cause) {
            super(message, cause);
        }
    }

    static class Service extends Base {
        @OnError("inherited")
        @UsePolicy("fromBean")
        public String first() {
            throw new IllegalStateException("down");
        }

        @OnError("spare::substitute")
        @RethrowAs(type = Translated.class)
        public String second() {
            throw new IllegalStateException("down");
        }
    }

    static class Unrelated {
        void idle() {}
    }

    @Configuration(proxyBeanMethods = false)
    static class Beans {
        @Bean
        Service service() {
            return new Service();
        }

        @Bean
        Spare spare() {
            return new Spare();
        }

        @Bean
        Unrelated unrelated() {
            return new Unrelated();
        }

        @Bean
        Policy policy() {
            return Policy.define("fromBean").whenWarning(Step.muffle());
        }
    }

    private final TestGenerationContext generation = new TestGenerationContext();

    private ClassName build() {
        try (var context = new AnnotationConfigApplicationContext()) {
            TestPropertyValues.of(
                            "recourse.policies.calm[0].when=java.util.zip.ZipException",
                            "recourse.policies.calm[0].then=skip",
                            "recourse.methods[" + Service.class.getName()
                                    + "#first].retry.on=java.io.FileNotFoundException")
                    .applyTo(context);
            context.register(Beans.class, RecourseAutoConfiguration.class);
            ClassName initializer = new ApplicationContextAotGenerator().processAheadOfTime(context, generation);
            assertThat(context.getBeanFactory().containsSingleton("policy")).isFalse();
            // A context that was never started does not destroy its beans.
            context.getBeanFactory().destroySingletons();
            return initializer;
        }
    }

    @Test
    void handlersExceptionsAndConfiguredClassesStayOpenToReflection() throws Exception {
        build();
        var reflection = RuntimeHintsPredicates.reflection();

        assertThat(generation.getRuntimeHints())
                .matches(reflection.onMethod(Base.class, "inherited").invoke())
                .matches(reflection.onMethod(Spare.class, "substitute").invoke())
                .matches(reflection.onMethod(OnError.class, "orElse").invoke())
                .matches(reflection
                        .onConstructor(Translated.class.getConstructor(String.class, Throwable.class))
                        .invoke())
                .matches(reflection.onType(ZipException.class))
                .matches(reflection.onType(FileNotFoundException.class))
                .matches(reflection.onField(Class.forName(Proxies.JDK_HANDLER), Proxies.JDK_FIELD))
                .matches(reflection.onMethod(Unrelated.class, "idle").invoke().negate());
    }

    @Test
    @CompileWithForkedClassLoader
    void theGeneratedContextAdvisesItsBeans() {
        ClassName initializer = build();
        generation.writeGeneratedContent();

        TestCompiler.forSystem().with(generation).compile(compiled -> {
            try (var context = new GenericApplicationContext()) {
                Object generated = compiled.getInstance(Object.class, initializer.reflectionName());
                Unchecked.<ApplicationContextInitializer<GenericApplicationContext>>cast(generated)
                        .initialize(context);
                context.refresh();
                assertThat(context.getBean(Service.class).first()).isEqualTo("inherited");
                assertThat(context.getBean(Service.class).second()).isEqualTo("substitute");
            }
        });
    }
}
