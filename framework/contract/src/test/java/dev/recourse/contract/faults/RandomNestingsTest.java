package dev.recourse.contract.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.DeferredErrorsException;
import dev.recourse.WarningException;
import dev.recourse.internal.async.ScopeSnapshot;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Random nestings of annotated methods, in which anything can fail or be interrupted, handlers and cleanups too. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class RandomNestingsTest {
    private static final List<Class<?>> MADE_BY_RECOURSE =
            List.of(DeferredErrorsException.class, WarningException.class, UnsupportedOperationException.class);

    private static Forms forms;

    @BeforeContainer
    static void advise() {
        forms = new Forms();
    }

    @AfterContainer
    static void removePolicy() {
        forms.policy.close();
    }

    @Property(seed = "1")
    void eachCleanUpRunsExactlyOnce(@ForAll long seed) {
        Program program = new Program(seed, forms.advised);

        assertThat(program.visits)
                .as(traceOf(program))
                .allMatch(visit -> visit.cleanUps == (visit.form.is("cleaned") ? 1 : 0));
    }

    @Property(seed = "2", tries = 1000)
    void noFailureVanishesNoneIsMadeUpAndNoHandlerSeesOneTwice(@ForAll long seed) {
        Program program = new Program(seed, forms.advised);
        Accounts accounts = program.accounts;

        assertThat(accounts.raised).as(traceOf(program)).allMatch(accounts.told::contains);
        assertThat(accounts.told)
                .as(traceOf(program))
                .allMatch(error -> accounts.raised.contains(error) || MADE_BY_RECOURSE.contains(error.getClass()));
        program.visits.forEach(
                visit -> assertThat(visit.errorsDecided).as(traceOf(program)).doesNotHaveDuplicates());
    }

    @Property(seed = "3")
    void theThreadIsAsBeforeAndKeepsItsInterrupt(@ForAll long seed) {
        Program program = new Program(seed, forms.advised);
        List<Throwable> interrupts = program.accounts.raised.stream()
                .filter(InterruptedException.class::isInstance)
                .toList();

        assertThat(ScopeSnapshot.exist()).isFalse();
        assertThat(program.visits).as(traceOf(program)).allMatch(visit -> visit.restoredScopes);
        if (program.flagWasSet || interrupts.isEmpty()) {
            assertThat(program.flagIsSet).as(traceOf(program)).isEqualTo(program.flagWasSet);
        } else {
            assertThat(program.flagIsSet || interrupts.contains(program.failure))
                    .as(traceOf(program))
                    .isTrue();
        }
    }

    @Property(seed = "4")
    void everyModeDoesWhatTheBarePlansDo(@ForAll long seed) {
        assertThat(new Program(seed, forms.advised).trace).isEqualTo(new Program(seed, forms.planned).trace);
    }

    @Property(seed = "5")
    void annotationsDoWhatTheirBlocksDo(@ForAll long seed) {
        assertThat(new Program(seed, forms.twinsOfBlocks()).trace).isEqualTo(new Program(seed, forms.blocks).trace);
    }

    private static String traceOf(Program program) {
        return String.join("\n", program.trace);
    }
}
