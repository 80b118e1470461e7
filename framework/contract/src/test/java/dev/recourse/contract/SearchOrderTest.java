package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.OnError;
import dev.recourse.annotation.WithMessage;
import dev.recourse.annotation.WithWarning;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Where an annotation may stand, and which place wins. */
class SearchOrderTest extends Contract {
    interface OnInterfaceMethod extends Supplier<String> {
        @Override
        @OnError(orElse = "interface method")
        String get();
    }

    @OnError(orElse = "interface")
    interface OnInterface extends Supplier<String> {}

    abstract static class OnSuperclassMethod implements Supplier<String> {
        @Override
        @OnError(orElse = "superclass method")
        public abstract String get();
    }

    @OnError(orElse = "superclass")
    abstract static class OnSuperclass {}

    interface Store<T> {
        @WithMessage("saving")
        void save(T item);

        @OnError(orElse = "default method")
        default String describe() {
            throw new IllegalStateException();
        }
    }

    @Test
    void methodWinsOverWhatItOverrides() {
        class Service extends OnSuperclassMethod implements OnInterfaceMethod {
            @Override
            @OnError(orElse = "method")
            public String get() {
                throw failure;
            }
        }

        assertThat(resultOf(new Service())).isEqualTo("method");
    }

    @Test
    void superclassMethodWinsOverInterfaceMethod() {
        class Service extends OnSuperclassMethod implements OnInterfaceMethod {
            @Override
            public String get() {
                throw failure;
            }
        }

        assertThat(resultOf(new Service())).isEqualTo("superclass method");
    }

    @Test
    void interfaceMethodWinsOverClass() {
        @OnError(orElse = "class")
        class Service implements OnInterfaceMethod {
            @Override
            public String get() {
                throw failure;
            }
        }

        assertThat(resultOf(new Service())).isEqualTo("interface method");
    }

    @Test
    void classWinsOverSuperclass() {
        @OnError(orElse = "class")
        class Service extends OnSuperclass implements Supplier<String> {
            @Override
            public String get() {
                throw failure;
            }
        }

        assertThat(resultOf(new Service())).isEqualTo("class");
    }

    @Test
    void superclassWinsOverInterface() {
        class Service extends OnSuperclass implements OnInterface {
            @Override
            public String get() {
                throw failure;
            }
        }

        assertThat(resultOf(new Service())).isEqualTo("superclass");
    }

    @Test
    void superclassAloneCoversMethodsThatOnlyASubclassDeclares() {
        class Service extends OnSuperclass implements Supplier<String> {
            @Override
            public String get() {
                throw failure;
            }
        }

        assertThat(resultOf(new Service())).isEqualTo("superclass");
    }

    @Test
    void interfaceAloneCoversItsMethods() {
        class Service implements OnInterface {
            @Override
            public String get() {
                throw failure;
            }
        }

        assertThat(resultOf(new Service())).isEqualTo("interface");
    }

    @Test
    void eachAnnotationTypeIsSearchedOnItsOwn() {
        @WithMessage("from the class")
        class Service implements OnInterfaceMethod {
            @Override
            @WithWarning("from the method")
            public String get() {
                throw failure;
            }
        }

        assertThat(signalledBy(() -> events.add(resultOf(new Service()))))
                .containsExactly("from the method", "from the class");
        assertThat(events).containsExactly("interface method");
    }

    @Test
    void genericInterfaceAdvisesOnceThroughABridgeAndInItsDefaultMethods() {
        class Names implements Store<String> {
            @Override
            public void save(String name) {}
        }
        class Anything<T> implements Store<T> {
            @Override
            public void save(T item) {}
        }

        for (Store<String> target : List.of(new Names(), new Anything<String>())) {
            Store<String> store = advise(target);

            assertThat(signalledBy(() -> store.save("a"))).containsExactly("saving");
            assertThat(store.describe()).isEqualTo("default method");
        }
    }

    @Test
    void inheritedMethodFollowsTheClassOfTheObject() {
        @OnError(orElse = "parent")
        class Parent implements Supplier<String> {
            @Override
            public String get() {
                throw failure;
            }
        }
        class Child extends Parent implements OnInterfaceMethod {}

        assertThat(resultOf(new Parent())).isEqualTo("parent");
        assertThat(resultOf(new Child())).isEqualTo("interface method");
    }

    @Test
    void callToSuperIsNotAdvisedAgain() {
        class Parent implements Runnable {
            @Override
            @WithMessage("entered")
            public void run() {
                events.add("parent");
            }
        }
        class Child extends Parent {
            @Override
            public void run() {
                events.add("child");
                super.run();
            }
        }
        Runnable child = advise(new Child());

        assertThat(signalledBy(child)).containsExactly("entered");
        assertThat(events).containsExactly("child", "parent");
    }

    private static String resultOf(Supplier<String> target) {
        return advise(target).get();
    }
}
