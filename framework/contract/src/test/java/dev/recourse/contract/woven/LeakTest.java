package dev.recourse.contract.woven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.contract.Contract;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("woven")
class LeakTest extends Contract {
    /** Loads its own copy of the greeter, as a container does for each application. */
    private static final class OwnCopy extends ClassLoader {
        OwnCopy() {
            super(LeakTest.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(Greeter.class.getName())) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = file.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    @Test
    void classLoaderOfAWovenClassCanBeCollected() throws Exception {
        assertCollected(useOwnCopy());
    }

    @Test
    @Tag("boot")
    void wovenClassDoesNotKeepAClosedContextAlive() {
        List<WeakReference<Object>> planners = new ArrayList<>();
        Contexts.ASPECTJ_MODE.withBean(Greeter.class).run(context -> {
            assertThat(signalledBy(context.getBean(Greeter.class)::get)).hasSize(1);
            planners.add(new WeakReference<>(context.getBean("recoursePlanner")));
        });

        assertCollected(planners.get(0));
    }

    private static WeakReference<Object> useOwnCopy() throws ReflectiveOperationException {
        ClassLoader loader = new OwnCopy();
        Supplier<?> greeter = (Supplier<?>)
                loader.loadClass(Greeter.class.getName()).getConstructor().newInstance();
        assertThat(greeter.getClass().getClassLoader()).isSameAs(loader);
        assertThat(signalledBy(() -> assertThat(greeter.get()).isEqualTo("greeted")))
                .hasSize(1);
        return new WeakReference<>(loader);
    }

    private static void assertCollected(WeakReference<Object> reference) {
        for (int round = 0; round < 10 && reference.get() != null; round++) {
            System.gc();
        }
        assertThat(reference.get()).isNull();
    }
}
