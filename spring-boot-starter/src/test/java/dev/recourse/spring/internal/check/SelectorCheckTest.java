package dev.recourse.spring.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.spring.Contexts;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class SelectorCheckTest {
    private static final String IMPORTER = Importer.class.getCanonicalName();
    private static final String RULE = "Name the class of a bean, or one of its supertypes, with its package.";

    static class Importer implements Runnable {
        private int calls;

        @Override
        public void run() {
            if (++calls < 2) {
                throw new IllegalStateException("busy");
            }
        }
    }

    private static ApplicationContextRunner selecting(ApplicationContextRunner runner, String selector) {
        return runner.withPropertyValues("recourse.methods[" + selector + "].retry.delay=0ms");
    }

    @Test
    void aMisspeltClassIsNamedWithItsNearMiss() {
        assertThat(Contexts.mistakes(selecting(Contexts.with(Importer.class), IMPORTER + "r#run")))
                .isEqualTo("recourse.methods[%1$sr#run]: there is no class named %1$sr.\nDid you mean %1$s? %2$s"
                        .formatted(IMPORTER, RULE));
    }

    @Test
    void aClassWithoutItsPackageIsNamedWithIt() {
        assertThat(Contexts.mistakes(selecting(Contexts.with(Importer.class), "Importer")))
                .isEqualTo("recourse.methods[Importer]: there is no class named Importer.\nDid you mean %s? %s"
                        .formatted(IMPORTER, RULE));
    }

    @Test
    void aClassThatIsNoBeanIsRefusedAlsoWhenOnlyAnInstanceCanTell() {
        String refusal = "recourse.methods[%s]: no bean is of the class Importer.\n%s".formatted(IMPORTER, RULE);

        assertThat(Contexts.mistakes(selecting(Contexts.with(), IMPORTER))).isEqualTo(refusal);
        assertThat(Contexts.mistakes(selecting(Contexts.with().withBean(Runnable.class, () -> () -> {}), IMPORTER)))
                .isEqualTo(refusal);
    }

    @Test
    void aClassBehindADeclaredInterfaceIsSelectedEvenIfItsBeanIsLazy() {
        ApplicationContextRunner lazy = Contexts.with()
                .withBean("job", Runnable.class, Importer::new, definition -> definition.setLazyInit(true));

        selecting(lazy, IMPORTER + "#run")
                .run(context -> assertThat(catchThrowable(context.getBean(Runnable.class)::run))
                        .isNull());
        assertThat(Contexts.mistakes(lazy.withPropertyValues("recourse.methods[" + IMPORTER + "].retry.atempts=2")))
                .isEqualTo("recourse.methods[" + IMPORTER
                        + "].retry.atempts: there is no such key.\nDid you mean retry.attempts? Correct or remove it.");
    }

    @Test
    void aMisspeltKeyOfAMethodIsNamed() {
        assertThat(Contexts.mistakes(Contexts.with(Importer.class)
                        .withPropertyValues("recourse.methods[" + IMPORTER + "#run].attempts=2")))
                .startsWith("recourse.methods[" + IMPORTER
                        + "#run].attempts: there is no such key.\nDid you mean retry.attempts? ");
    }
}
