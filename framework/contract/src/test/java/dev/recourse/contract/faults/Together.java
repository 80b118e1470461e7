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
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** All annotations that can share a method, and on a second one those that would have hidden the others. */
public interface Together extends Hooks {
    Optional<Object> cleanedAndRetried(Node node) throws Exception;

    Outcome<Object> cleanedAndCaptured(Node node) throws Exception;

    /** Its plans run whole. */
    class Service implements Together {
        @Override
        @Finally("cleanUp")
        @Deferrable
        @Restartable
        @Restartable(name = "repair", handler = "repair")
        @RethrowAs(type = UnsupportedOperationException.class, message = "translated")
        @OnError(value = "recover", on = IllegalArgumentException.class)
        @OnError(value = "observe", on = Exception.class, rethrow = true)
        @OnSuccess("observe")
        @RetryOnError(attempts = 2, on = ArithmeticException.class)
        @DeferErrors
        @WarningsAsErrors
        @MuffleMessages
        @OnCondition("decide")
        @LogConditions
        @WithMessage(Program.ATTEMPT)
        public Optional<Object> cleanedAndRetried(Node node) throws Exception {
            return node.work();
        }

        @Override
        @Finally("cleanUp")
        @CaptureConditions
        @MuffleWarnings
        @UsePolicy(Forms.POLICY)
        @OnWarning("decide")
        @OnMessage("observe")
        @WithWarning("on entry")
        public Outcome<Object> cleanedAndCaptured(Node node) throws Exception {
            return Outcome.of(node.work());
        }
    }

    /** Its plans run in two halves, on either side of the transaction advice. It never needs a connection. */
    class InHalves extends Service {
        @Override
        @Transactional(propagation = Propagation.SUPPORTS)
        public Optional<Object> cleanedAndRetried(Node node) throws Exception {
            return node.work();
        }

        @Override
        @Transactional(propagation = Propagation.SUPPORTS)
        public Outcome<Object> cleanedAndCaptured(Node node) throws Exception {
            return Outcome.of(node.work());
        }
    }
}
