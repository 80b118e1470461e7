package dev.recourse.transactions;

import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Policy;
import dev.recourse.Resolution;
import dev.recourse.TryCatch;
import dev.recourse.VoidBlock;
import java.util.function.Consumer;

/** Every annotation, step and block with which work goes on after an error. None has a transaction of its own. */
enum WayToRecover {
    SKIP_STEP((calls, row) -> rule("skip").run(() -> calls.restartable(row))),
    EXIT_STEP((calls, row) -> rule("exit").run(row::run)),
    USE_VALUE_STEP((calls, row) -> rule("use-value=null").run(() -> calls.restartable(row))),
    TO_MESSAGE_STEP((calls, row) -> rule("to-message").run(() -> calls.restartable(row))),
    DEFER_STEP((calls, row) -> calls.deferring(() -> rule("defer").run(() -> calls.restartable(row)))),
    RETRY_STEP((calls, row) -> rule("retry=1", "skip").run(() -> calls.restartable(row))),
    SKIPPING_HANDLER(
            (calls, row) -> Handlers.on(Exception.class, e -> Resolution.skip()).run(() -> calls.restartable(row))),
    ON_ERROR(Calls::recovered),
    RETRY_THEN_ON_ERROR((calls, row) -> calls.recovered(() -> calls.retried(row))),
    DEFERRABLE((calls, row) -> calls.deferring(() -> calls.deferrable(row))),
    TRY_CATCH((calls, row) ->
            TryCatch.<Exception>of(row::run).on(Exception.class, e -> null).run()),
    CAPTURE((calls, row) -> Conditions.capture((VoidBlock<Exception>) row::run)),
    DEFER_IN_CATCH((calls, row) -> calls.deferring(() -> catching(row, Conditions::defer))),
    RECOVERABLE_IN_CATCH((calls, row) ->
            rule("use-value=0").run(() -> catching(row, e -> Conditions.recoverable(Integer.class, e))));

    interface Form {
        void run(Calls calls, Work row) throws Exception;
    }

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas keep no state.
    final Form form;

    WayToRecover(Form form) {
        this.form = form;
    }

    static Policy rule(String... steps) {
        return Policy.define("test").when("error", steps);
    }

    private static void catching(Work row, Consumer<RuntimeException> signal) throws Exception {
        try {
            row.run();
        } catch (RuntimeException e) {
            signal.accept(e);
        }
    }
}
