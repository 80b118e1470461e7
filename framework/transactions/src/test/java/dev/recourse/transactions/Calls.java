package dev.recourse.transactions;

import dev.recourse.DeferredErrorsException;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.UsePolicy;
import java.util.Optional;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** One method for each combination of annotations that the tests need. Each only runs what it is given. */
public class Calls {
    @Transactional
    public void inTransaction(Work work) throws Exception {
        work.run();
    }

    @Transactional(readOnly = true)
    public void readOnly(Work work) throws Exception {
        work.run();
    }

    @Transactional(propagation = Propagation.NESTED)
    public void nested(Work work) throws Exception {
        work.run();
    }

    @Transactional(propagation = Propagation.REQUIRES_NEW)
    public void apart(Work work) throws Exception {
        work.run();
    }

    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    public void suspended(Work work) throws Exception {
        work.run();
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void mandatory(Work work) throws Exception {
        work.run();
    }

    @Transactional
    @UsePolicy("skipping")
    public void importing(Work work) throws Exception {
        work.run();
    }

    @Restartable
    public void restartable(Work work) throws Exception {
        work.run();
    }

    @Restartable
    @Transactional
    public Optional<Work> restartableJoined(Work work) throws Exception {
        work.run();
        return Optional.of(work);
    }

    @Restartable
    @Transactional(propagation = Propagation.NESTED)
    public Optional<Work> restartableNested(Work work) throws Exception {
        work.run();
        return Optional.of(work);
    }

    @Restartable
    @Transactional(propagation = Propagation.REQUIRES_NEW)
    public Optional<Work> restartableApart(Work work) throws Exception {
        work.run();
        return Optional.of(work);
    }

    @OnError
    public void recovered(Work work) throws Exception {
        work.run();
    }

    @Deferrable
    public void deferrable(Work work) throws Exception {
        work.run();
    }

    @RetryOnError
    public void retried(Work work) throws Exception {
        work.run();
    }

    @RetryOnError
    @Transactional
    public void retriedInTransaction(Work work) throws Exception {
        work.run();
    }

    @DeferErrors(handler = "deferred")
    public void deferring(Work work) throws Exception {
        work.run();
    }

    @LogConditions
    public void observed(Work work) throws Exception {
        work.run();
    }

    @Restartable
    @OnSuccess("thenRun")
    @Transactional
    public void followedBy(Work work, Work next) throws Exception {
        work.run();
    }

    @Finally("thenRun")
    @Transactional
    public void cleanedUpBy(Work work, Work next) throws Exception {
        work.run();
    }

    private void thenRun(Work work, Work next) throws Exception {
        next.run();
    }

    private void deferred(DeferredErrorsException errors) {}
}
