package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.model.ClassModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlannerTest {
    static class Broken {
        @Finally("gone")
        void first() {}

        @RetryOnError(attempts = 0)
        void second() {}

        void plain() {}
    }

    static class Heir extends Broken {}

    static class Fine {
        @RethrowAs(type = UncheckedIOException.class, on = IOException.class)
        @Finally("close")
        static void run() {}

        static void close() {}
    }

    private static final String FIRST =
            "@Finally(\"gone\") on Broken.first(): no method named gone.\nA handler takes nothing.";
    private static final String SECOND = "@RetryOnError on Broken.second(): attempts is 0.\nIt must be at least 1.";

    private final Planner planner = new Planner(PlanningContext.PLAIN);

    @Test
    void askingForAPlanReportsAllMistakesOfTheClassTogether() throws Exception {
        assertThatThrownBy(() -> planner.plan(Broken.class.getDeclaredMethod("first"), Broken.class))
                .isInstanceOf(MistakesException.class)
                .hasMessage("2 mistakes in the use of Recourse:\n\n" + FIRST + "\n\n" + SECOND);
        assertThat(planner.plan(Broken.class.getDeclaredMethod("plain"), Broken.class))
                .isNull();
        assertThat(planner.plans(Broken.class)).isEmpty();
    }

    @Test
    void anInheritedMistakeIsReportedOnce() {
        MistakesException both = new MistakesException(List.of(
                planner.mistakes(Broken.class).get(0),
                planner.mistakes(Heir.class).get(0)));

        assertThat(both).hasMessage(FIRST);
        assertThat(both.mistakes()).singleElement().hasToString(FIRST);
    }

    @Test
    void aMethodThatTheModeCannotAdviseIsAMistake() {
        PlanningContext proxies = new PlanningContext() {
            @Override
            public String veto(Method method, Class<?> targetClass) {
                return PlanningContext.proxyVeto(method.getModifiers());
            }
        };
        String message = """
                @RethrowAs on Fine.run(): a proxy cannot advise a static method.
                Remove the modifier, or weave the class and set recourse.mode=aspectj.""";

        assertThat(new Calls(proxies).mistakes(Fine.class)).containsExactly(message);
        assertThat(new Calls(proxies).mistakes(Broken.class)).containsExactly(FIRST, SECOND);
        assertThat(atCompileTime(Fine.class, true)).containsExactly(message);
        assertThat(atCompileTime(Fine.class, false)).isEmpty();
    }

    @Test
    void aPlanListsWhatItInvokesReflectively() throws Exception {
        assertThat(planner.plans(Fine.class).get(0).invoked())
                .containsExactly(
                        Fine.class.getDeclaredMethod("close"),
                        UncheckedIOException.class.getConstructor(String.class, IOException.class));
    }

    abstract static class Open<T> {
        @Finally("suppliedLater")
        @OnError(orElse = "0")
        abstract T load();

        @Deferrable
        abstract int count();

        @Finally("files::close")
        @RetryOnError(delay = "${delay}")
        @UsePolicy("lenient")
        void configured() {}
    }

    @Test
    void theCompilerLeavesToStartUpWhatASubclassOrTheApplicationMaySupply() {
        assertThat(atCompileTime(Open.class, false)).containsExactly("""
                @Deferrable on Open.count(): a deferred call returns the empty value, and int has none.
                Return void, an Optional, a collection, an array, a stream or a @Nullable type.""");
        assertThat(planner.mistakes(Open.class)).hasSize(6);
    }

    private static Stream<String> atCompileTime(Class<?> type, boolean proxied) {
        return ClassCheck.atCompileTime(ClassModel.of(type), proxied).stream().map(Mistake::message);
    }
}
