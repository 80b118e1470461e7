package dev.recourse.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.Policy;
import dev.recourse.Step;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.transaction.IllegalTransactionStateException;
import org.springframework.transaction.NestedTransactionNotSupportedException;

/** Only the item's fault is skipped. */
class SetupMistakeTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CAPTURE", "DEFER_IN_CATCH"})
    void nestedOnJpaFailsAtTheFirstRowAndSaysWhy(WayToRecover way) {
        App app = Stack.HIBERNATE.app();
        AtomicInteger tried = new AtomicInteger();

        Throwable thrown = catchThrowable(() -> app.calls.inTransaction(() -> new Imports(app)
                .rows(
                        100,
                        row -> way.form.run(app.calls, () -> {
                            tried.incrementAndGet();
                            app.calls.restartableNested(row);
                        }))));

        assertThat(thrown).isInstanceOf(NestedTransactionNotSupportedException.class);
        assertThat(thrown.getSuppressed())
                .singleElement()
                .extracting(Throwable::getMessage)
                .isEqualTo(
                        "Propagation NESTED needs savepoints, which the transaction manager does not have. Use REQUIRES_NEW, or recover outside the outermost @Transactional.");
        assertThat(tried).hasValue(1);
    }

    @Test
    void onlyARuleThatNamesTheMistakeTakesIt() throws Exception {
        Calls calls = Stack.JDBC.app().calls;
        Work mistaken = () -> calls.restartable(() -> calls.mandatory(() -> {}));

        assertThatThrownBy(() -> WayToRecover.rule("skip").run(mistaken::run))
                .isInstanceOf(IllegalTransactionStateException.class);
        Policy.define("named")
                .when(IllegalTransactionStateException.class, Step.skip())
                .run(mistaken::run);
    }

    @Test
    void startUpWarnsOfNestedOnJpaAlone() {
        assertThat(Output.of(() -> new App(Stack.HIBERNATE).context.close()))
                .containsOnlyOnce("Calls.restartableNested(Work): Propagation NESTED needs savepoints")
                .contains("add nested-without-savepoints:Calls.restartableNested to recourse.startup.silence.");
        assertThat(Output.of(() -> new App(Stack.JDBC).context.close())).doesNotContain("NESTED");
    }
}
