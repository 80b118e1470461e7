package dev.recourse.contract.woven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Conditions;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.WithMessage;
import dev.recourse.contract.Contract;
import dev.recourse.contract.woven.ForeignAspect.Bracketed;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;

/** What weaving advises and a proxy cannot. */
@Tag("woven")
class ReachTest extends Contract {
    static final class Service {
        String callsItself() {
            return hidden() + " " + closed() + " " + shared(3);
        }

        @OnError(orElse = "private")
        private String hidden() {
            throw new IllegalStateException();
        }

        @OnError(orElse = "final")
        final String closed() {
            return Conditions.stop("broken");
        }

        @OnError("describe")
        private static String shared(int number) {
            throw new IllegalStateException();
        }

        private static String describe(int number) {
            return "static " + number;
        }

        @WithMessage("entered")
        void countDown(int from) {
            if (from > 1) {
                countDown(from - 1);
            }
        }
    }

    interface Source {
        String read();

        @OnError(orElse = "default")
        default String readSafely() {
            return read();
        }

        @OnError(orElse = "static")
        static String readAll() {
            return Conditions.stop("broken");
        }
    }

    record Row(String text) {
        @OnError(orElse = "-1")
        int number() {
            return Integer.parseInt(text);
        }
    }

    @Test
    void selfInvokedPrivateFinalAndStaticMethodsOfAFinalClassAreAdvised() {
        assertThat(advise(new Service()).callsItself()).isEqualTo("private final static 3");
    }

    @Test
    void eachLevelOfARecursionIsAdvised() {
        assertThat(signalledBy(() -> advise(new Service()).countDown(3))).hasSize(3);
    }

    @Test
    void objectsThatAreNotBeansAreAdvisedToo() {
        Source lambda = () -> {
            throw failure;
        };

        assertThat(new Row("x").number()).isEqualTo(-1);
        assertThat(lambda.readSafely()).isEqualTo("default");
        assertThat(Source.readAll()).isEqualTo("static");
    }

    @Test
    void methodsOfAClassAndItsSuperclassKeepTheirOwnPlans() {
        class Parent {
            @OnError(orElse = "parent")
            private String name() {
                throw failure;
            }

            String parentsName() {
                return name();
            }
        }
        class Child extends Parent {
            @OnError(orElse = "child")
            private String name() {
                throw failure;
            }
        }
        Child child = new Child();

        assertThat(List.of(child.name(), child.parentsName(), child.name()))
                .containsExactly("child", "parent", "child");
    }

    @Test
    void anotherAspectOnTheSameMethodRunsForEachAttemptAndOursOnlyOnce() {
        Supplier<String> service = advise(new Supplier<String>() {
            @Override
            @Bracketed
            @RetryOnError
            @Finally("close")
            public String get() {
                events.add("body");
                return events.size() == 1 ? Conditions.stop(failure) : "second";
            }

            private void close() {
                events.add("close");
            }
        });

        assertThat(service.get()).isEqualTo("[second]");
        assertThat(events).containsExactly("body", "body", "close");
    }

    @Test
    void handlerGetsItsObjectAndArgumentsBesideAnotherAspect() {
        class Sum {
            @Bracketed
            @OnError("describe")
            String of(long first, double second, String... rest) {
                throw failure;
            }

            private String describe(long first, double second, String... rest) {
                return getClass().getSimpleName() + " " + first + " " + second + " " + List.of(rest);
            }
        }

        assertThat(new Sum().of(1, 2, "a", "b")).isEqualTo("Sum 1 2.0 [a, b]");
    }

    @Test
    void generatedSubclassAddsNoSecondAdvice() {
        ProxyFactory factory = new ProxyFactory(new Greeter());
        factory.setProxyTargetClass(true);
        Greeter proxy = (Greeter) factory.getProxy();

        assertThat(signalledBy(proxy::get)).hasSize(1);
    }
}
