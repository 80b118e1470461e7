package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.annotation.Finally;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SearchOrderTest {
    private final Planner planner = new Planner(PlanningContext.PLAIN);

    // tag::composed
    @Retention(RetentionPolicy.RUNTIME)
    @RetryOnError(attempts = 4, delay = "200ms")
    @MuffleMessages
    @interface Patient {}
    // end::composed

    @Retention(RetentionPolicy.RUNTIME)
    @Patient
    @Circular
    @interface Circular {}

    @RetryOnError
    interface Api {
        @RetryOnError
        void a();

        @RetryOnError
        void b();

        @RetryOnError
        void c();

        void d();
    }

    @RetryOnError
    abstract static class Parent implements Api {
        @Override
        @RetryOnError
        public void a() {}

        @Override
        @RetryOnError
        public void b() {}
    }

    static class Child extends Parent {
        @Override
        @RetryOnError
        public void a() {}

        @Override
        public void b() {}

        @Override
        public void c() {}

        @Override
        public void d() {}
    }

    static class Direct implements Api {
        @Override
        public void a() {}

        @Override
        public void b() {}

        @Override
        public void c() {}

        @Override
        public void d() {}

        public void own() {}
    }

    static class Unannotated {
        public void inherited() {}
    }

    @Finally("close")
    @MuffleWarnings(matching = "class")
    static class Covered extends Unannotated {
        @MuffleWarnings(matching = "a")
        @MuffleWarnings(matching = "b")
        public void own() {}

        public void closed() {}

        public void close() {}

        public static void shared() {}

        void internal() {}

        @Override
        public String toString() {
            return "";
        }
    }

    static class Composed {
        @Circular
        void nested() {}

        @Patient
        @RetryOnError(attempts = 9)
        void direct() {}
    }

    interface Source<T> {
        @OnError(orElse = "none")
        T read(T seed);
    }

    static class Texts implements Source<String> {
        @Override
        public String read(String seed) {
            return seed;
        }
    }

    static class Secretive {
        @OnError
        private void run() {}
    }

    static class Unrelated extends Secretive {
        void run() {}
    }

    private List<String> steps(Class<?> type) {
        assertThat(planner.mistakes(type)).isEmpty();
        return planner.plans(type).stream()
                .flatMap(plan -> plan.describe().stream()
                        .map(step -> plan.method().getName() + " " + step.annotation() + " " + step.source()))
                .toList();
    }

    @Test
    void methodsComeBeforeClassesAndSuperclassesBeforeInterfaces() {
        assertThat(steps(Child.class))
                .containsExactly(
                        "a RetryOnError Child.a",
                        "b RetryOnError Parent.b",
                        "c RetryOnError Api.c",
                        "d RetryOnError class Parent");
    }

    @Test
    void anInterfacesAnnotationCoversOnlyItsOwnMethods() {
        assertThat(steps(Direct.class))
                .containsExactly(
                        "a RetryOnError Api.a",
                        "b RetryOnError Api.b",
                        "c RetryOnError Api.c",
                        "d RetryOnError interface Api");
    }

    @Test
    void aClassCoversItsPublicInstanceMethodsButNeverItsHandlersAndTheMethodsOwnAnnotationWins() {
        assertThat(steps(Covered.class))
                .containsExactly(
                        "closed Finally class Covered",
                        "closed MuffleWarnings class Covered",
                        "own Finally class Covered",
                        "own MuffleWarnings Covered.own",
                        "own MuffleWarnings Covered.own");
    }

    @Test
    void composedAnnotationsNestAndYieldToADirectOne() {
        assertThat(steps(Composed.class))
                .containsExactly(
                        "direct RetryOnError Composed.direct",
                        "direct MuffleMessages @Patient on Composed.direct",
                        "nested RetryOnError @Circular on Composed.nested",
                        "nested MuffleMessages @Circular on Composed.nested");
    }

    @Test
    void everyDeclarationAndBridgeOfAMethodHasTheSamePlan() throws Exception {
        Method specific = Texts.class.getMethod("read", String.class);
        Plan plan = planner.plan(specific, Texts.class);

        assertThat(plan).hasToString("Texts.read(String)");
        assertThat(plan.method()).isEqualTo(specific);
        assertThat(planner.plan(Source.class.getMethod("read", Object.class), Texts.class))
                .isSameAs(plan);
        assertThat(planner.plan(Texts.class.getMethod("read", Object.class), Texts.class))
                .isSameAs(plan);
    }

    @Test
    void aPrivateMethodIsNotOverridden() throws Exception {
        assertThat(planner.isAdvised(Secretive.class.getDeclaredMethod("run"), Unrelated.class))
                .isTrue();
        assertThat(planner.isAdvised(Unrelated.class.getDeclaredMethod("run"), Unrelated.class))
                .isFalse();
    }

    @Test
    void aClassWithoutAdviceIsRuledOut() throws Exception {
        assertThat(Stream.of(Unannotated.class, String.class, Object.class)).noneMatch(planner::mayAdvise);
        assertThat(Stream.of(Texts.class, Composed.class, Unrelated.class, Covered.class))
                .allMatch(planner::mayAdvise);
        assertThat(planner.plan(Unannotated.class.getMethod("inherited"), Unannotated.class))
                .isNull();
    }
}
