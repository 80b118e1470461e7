package dev.recourse.contract.woven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.contract.Contract;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("woven")
class LeakTest extends Contract {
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
        Supplier<?> greeter = OwnCopy.ofGreeter();
        assertThat(signalledBy(() -> assertThat(greeter.get()).isEqualTo("greeted")))
                .hasSize(1);
        return new WeakReference<>(greeter.getClass().getClassLoader());
    }

    private static void assertCollected(WeakReference<Object> reference) {
        for (int round = 0; round < 10 && reference.get() != null; round++) {
            System.gc();
        }
        assertThat(reference.get()).isNull();
    }
}
