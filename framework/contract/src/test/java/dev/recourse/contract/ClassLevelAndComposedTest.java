package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.WithMessage;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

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
}
