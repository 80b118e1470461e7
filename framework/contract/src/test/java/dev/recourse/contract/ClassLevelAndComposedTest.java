package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.WithMessage;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.core.annotation.AliasFor;

class ClassLevelAndComposedTest extends Contract {
    @Retention(RetentionPolicy.RUNTIME)
    @RetryOnError(attempts = 2)
    @OnError(orElse = "composed")
    @interface Resilient {}

    @Retention(RetentionPolicy.RUNTIME)
    @Resilient
    @interface Remote {}

    @Retention(RetentionPolicy.RUNTIME)
    @Remote
    @interface Partner {}

    interface Shop {
        String buy();

        String sell();

        String fallback();
    }

    @Test
    void classAnnotationCoversPublicMethodsButNotHandlersNorThoseOfObject() {
        @OnError("fallback")
        @WithMessage("entered")
        class Service implements Shop {
            @Override
            public String buy() {
                throw failure;
            }

            @Override
            @OnError(orElse = "its own")
            public String sell() {
                throw failure;
            }

            @Override
            public String fallback() {
                return "fallback";
            }

            @Override
            public String toString() {
                return "shop";
            }
        }
        Shop shop = advise(new Service());

        assertThat(signalledBy(() -> events.addAll(List.of(shop.buy(), shop.sell()))))
                .containsExactly("entered", "entered");
        assertThat(signalledBy(() -> events.addAll(List.of(shop.fallback(), shop.toString()))))
                .isEmpty();
        assertThat(events).containsExactly("fallback", "its own", "fallback", "shop");
    }

    @Test
    void composedAnnotationBringsAllItsParts() {
        Supplier<String> service = advise(new Supplier<String>() {
            @Override
            @Resilient
            public String get() {
                return attempt();
            }
        });

        assertThat(service.get()).isEqualTo("composed");
        assertThat(events).hasSize(2);
    }

    @Test
    void compositionNestsOnAMethod() {
        Supplier<String> service = advise(new Supplier<String>() {
            @Override
            @Partner
            public String get() {
                return attempt();
            }
        });

        assertThat(service.get()).isEqualTo("composed");
    }

    @Test
    void compositionNestsOnAClass() {
        @Partner
        class Service implements Supplier<String> {
            @Override
            public String get() {
                return attempt();
            }
        }
        Supplier<String> service = advise(new Service());

        assertThat(service.get()).isEqualTo("composed");
    }

    @Test
    void annotationWrittenDirectlyWinsOverAComposedOneThatCannotRepeat() {
        Supplier<String> service = advise(new Supplier<String>() {
            @Override
            @Resilient
            @RetryOnError(attempts = 5)
            public String get() {
                return attempt();
            }
        });

        assertThat(service.get()).isEqualTo("composed");
        assertThat(events).hasSize(5);
    }

    private String attempt() {
        events.add("attempt");
        throw new IllegalStateException();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @RetryOnError
    @interface Tries {
        @AliasFor(annotation = RetryOnError.class, attribute = "attempts")
        int value() default 2;

        @AliasFor(annotation = RetryOnError.class)
        int attempts() default 2;

        @AliasFor(annotation = RetryOnError.class)
        Class<? extends Exception> on() default Exception.class;
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Tries
    @interface Insists {
        @AliasFor(annotation = Tries.class, value = "value")
        int times();
    }

    @Test
    void aComposedAnnotationSetsAttributesByAlias() {
        List<Runnable> services = List.of(
                advise(new Runnable() {
                    @Override
                    @Tries
                    public void run() {
                        throw new IllegalStateException();
                    }
                }),
                advise(new Runnable() {
                    @Override
                    @Tries(4)
                    public void run() {
                        throw new IllegalStateException();
                    }
                }),
                advise(new Runnable() {
                    @Override
                    @Tries(attempts = 5)
                    public void run() {
                        throw new IllegalStateException();
                    }
                }),
                advise(new Runnable() {
                    @Override
                    @Insists(times = 6)
                    public void run() {
                        throw new IllegalStateException();
                    }
                }),
                advise(new Runnable() {
                    @Override
                    @Tries(on = IOException.class)
                    public void run() {
                        throw new IllegalStateException();
                    }
                }));

        assertThat(services)
                .map(service -> 1 + catchThrowable(service::run).getSuppressed().length)
                .containsExactly(2, 4, 5, 6, 1);
    }
}
