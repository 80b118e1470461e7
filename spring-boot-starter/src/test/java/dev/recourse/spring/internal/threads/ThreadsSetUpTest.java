package dev.recourse.spring.internal.threads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.spring.Contexts;
import org.junit.jupiter.api.Test;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

class ThreadsSetUpTest {
    private final FilteredClassLoader withoutTheLibrary = new FilteredClassLoader("io.micrometer.context");

    @Test
    void thePropertyWithoutTheLibraryFailsWithTheRemedy() {
        assertThat(Contexts.mistakes(Workers.propagating().withClassLoader(withoutTheLibrary)))
                .isEqualTo("""
                        recourse.threads.propagate: Micrometer's context propagation is not on the class path.
                        Add the dependency io.micrometer:context-propagation, or remove the key.""");
    }

    @Test
    void withoutThePropertyTheLibraryIsNotNeeded() {
        Workers.application()
                .withClassLoader(withoutTheLibrary)
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void nothingIsDecoratedWhenRecourseIsOff() {
        Workers.propagating()
                .withPropertyValues("recourse.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(ExecutorDecoration.class));
    }

    @Test
    void aMisspeltValueIsNotTakenForFalse() {
        Workers.application()
                .withPropertyValues("recourse.threads.propagate=ture")
                .run(context -> assertThat(context).getFailure().hasRootCauseMessage("Invalid boolean value 'ture'"));
    }

    @Test
    void aNativeImageCanReadTheExecutorsDecorators() {
        RuntimeHints hints = new RuntimeHints();

        new ExecutorDecoration.Hints().registerHints(hints, null);

        assertThat(hints)
                .matches(RuntimeHintsPredicates.reflection().onField(ThreadPoolTaskExecutor.class, "taskDecorator"))
                .matches(RuntimeHintsPredicates.reflection().onField(SimpleAsyncTaskExecutor.class, "taskDecorator"));
    }
}
