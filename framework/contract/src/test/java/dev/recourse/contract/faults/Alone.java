package dev.recourse.contract.faults;

import dev.recourse.Outcome;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnMessage;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.annotation.WarningsAsErrors;
import dev.recourse.annotation.WithMessage;
import dev.recourse.annotation.WithWarning;
import java.util.Optional;

/** Each annotation alone, and some together. Programs call these methods by name. */
public interface Alone extends Hooks {
    @Finally("cleanUp")
    default Optional<Object> cleaned(Node node) throws Exception {
        return node.work();
    }

    @CaptureConditions
    default Outcome<Object> captured(Node node) throws Exception {
        return Outcome.of(node.work());
    }

    @Deferrable
    default Optional<Object> deferrable(Node node) throws Exception {
        return node.work();
    }

    @Restartable
    default Optional<Object> restartable(Node node) throws Exception {
        return node.work();
    }

    @Restartable(name = "repair", handler = "repair")
    default Optional<Object> repairable(Node node) throws Exception {
        return node.work();
    }

    @RethrowAs(type = UnsupportedOperationException.class, message = "translated")
    default Optional<Object> translated(Node node) throws Exception {
        return node.work();
    }

    @OnError(value = "recover", on = Exception.class)
    default Optional<Object> recovered(Node node) throws Exception {
        return node.work();
    }

    @OnError
    default Optional<Object> emptied(Node node) throws Exception {
        return node.work();
    }

    @OnError(value = "observe", on = Exception.class, rethrow = true)
    default Optional<Object> observed(Node node) throws Exception {
        return node.work();
    }

    @OnError(value = "recover", on = InterruptedException.class)
    default Optional<Object> uninterrupted(Node node) throws Exception {
        return node.work();
    }

    @OnSuccess("observe")
    default Optional<Object> confirmed(Node node) throws Exception {
        return node.work();
    }

    @RetryOnError(attempts = 2)
    default Optional<Object> retried(Node node) throws Exception {
        return node.work();
    }

    @DeferErrors
    default Optional<Object> deferring(Node node) throws Exception {
        return node.work();
    }

    @DeferErrors(max = 2, handler = "recover")
    default Optional<Object> limited(Node node) throws Exception {
        return node.work();
    }

    @WarningsAsErrors
    default Optional<Object> strict(Node node) throws Exception {
        return node.work();
    }

    @MuffleWarnings
    @MuffleMessages
    default Optional<Object> muffled(Node node) throws Exception {
        return node.work();
    }

    @UsePolicy(Forms.POLICY)
    default Optional<Object> governed(Node node) throws Exception {
        return node.work();
    }

    @OnCondition("decide")
    default Optional<Object> deciding(Node node) throws Exception {
        return node.work();
    }

    @OnWarning(value = "recover", exit = true)
    default Optional<Object> leftOnWarning(Node node) throws Exception {
        return node.work();
    }

    @OnMessage("observe")
    default Optional<Object> listening(Node node) throws Exception {
        return node.work();
    }

    @LogConditions
    default Optional<Object> logged(Node node) throws Exception {
        return node.work();
    }

    @WithWarning("on entry")
    @WithMessage("on entry")
    default Optional<Object> announced(Node node) throws Exception {
        return node.work();
    }

    @WithWarning("on entry")
    @OnCondition("decide")
    @DeferErrors
    @OnSuccess("observe")
    @OnError(value = "recover", on = Exception.class)
    @Restartable(name = "repair", handler = "repair")
    default Optional<Object> stacked(Node node) throws Exception {
        return node.work();
    }

    /** What the bean is made of. */
    class Service implements Alone {}
}
