package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.Restartable;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.internal.restart.RestartRegistry;
import dev.recourse.internal.util.CallFrame;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which methods count as an annotation's handlers. */
class HandlerChoiceTest {
    private final Calls calls = new Calls();

    @Retention(RetentionPolicy.RUNTIME)
    @interface Unrelated {}

    @Restartable(name = "fill", handler = "fill")
    static class Filling {
        public String read(@Unrelated String raw) {
            return Recording.raise(new IOException());
        }

        public String fill(Integer width) {
            return "width " + width;
        }
    }

    @Finally("close")
    static class Closing {
        public void run() {}

        public void close() {}

        public void close(int code, int reason) {}
    }

    static class Service extends Recording {
        @OnError(value = "handle", on = IOException.class)
        String narrowed(Exception failure) {
            return raise(failure);
        }

        @OnSuccess("same")
        @OnSuccess("any")
        String generic() {
            return "ok";
        }

        @Restartable(name = "fill", handler = "fill")
        @Restartable(name = "skip")
        List<String> two() {
            return List.of(String.join(" ", Restarts.available()));
        }

        String handle(IOException e) {
            return "io";
        }

        String handle(FileNotFoundException e) {
            return "file";
        }

        int handle(IllegalStateException e) {
            return 0;
        }

        <T> T same(T result) {
            return result;
        }

        void any(Object result) {
            events.add("saw " + result);
        }

        List<String> fill() {
            return List.of();
        }
    }

    @Unrelated
    static class Bystander {}

    interface Upper {
        void upper();
    }

    @MuffleWarnings
    interface Middle extends Upper {}

    interface Lower extends Middle {
        void lower();
    }

    interface Beside {
        void beside();
    }

    interface Both extends Lower, Beside {}

    private List<String> advised(Class<?> type) {
        return new Planner(PlanningContext.PLAIN)
                .plans(type).stream().map(Plan::toString).toList();
    }

    @Test
    void onlyOverloadsThatFitEscapeTheAnnotationsOfTheClass() {
        assertThat(advised(Filling.class)).containsExactly("Filling.read(String)");
        assertThat(advised(Closing.class)).containsExactly("Closing.close(int, int)", "Closing.run()");
    }

    @Test
    void anInterfacesAnnotationCoversTheInterfacesAboveAndBelowIt() {
        assertThat(advised(Both.class)).containsExactly("Lower.lower()", "Upper.upper()");
    }

    @Test
    void overloadsThatOnCannotReachAreIgnored() {
        assertThat(calls.run(new Service(), "narrowed", new FileNotFoundException()))
                .isEqualTo("file");
        assertThat(calls.run(new Service(), "narrowed", new IOException())).isEqualTo("io");
    }

    @Test
    void aSuccessHandlerMayBeGenericOrTakeAnyObject() {
        Service service = new Service();

        assertThat(calls.run(service, "generic")).isEqualTo("ok");
        assertThat(service.events).containsExactly("saw ok");
    }

    @Test
    void repeatedRestartsAreOfferedTogether() {
        assertThat(calls.run(new Service(), "two")).isEqualTo(List.of("fill skip"));
    }

    @Test
    void aRestartWithOneArgumentKnowsItsType() {
        List<Class<?>> types = new ArrayList<>();

        Object result = Handlers.on(IOException.class, e -> {
                    types.add(RestartRegistry.find("fill").restart().valueType());
                    return Resolution.restart("fill", 3);
                })
                .call(() -> calls.run(new Filling(), "read", "raw"));

        assertThat(result).isEqualTo("width 3");
        assertThat(types).containsExactly(Integer.class);
    }

    @Test
    void otherAnnotationsMeanNothing() {
        assertThat(new Planner(PlanningContext.PLAIN).mayAdvise(Bystander.class))
                .isFalse();
        assertThat(calls.plan(Filling.class, "read").frame(new Object[] {"raw"}).arguments())
                .containsExactly(new CallFrame.Argument("raw", "raw", false));
    }
}
