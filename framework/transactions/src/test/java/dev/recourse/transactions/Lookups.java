package dev.recourse.transactions;

import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import org.springframework.transaction.annotation.Transactional;

/** A repository fragment. */
public interface Lookups {
    @RetryOnError(attempts = 3)
    @OnError
    @Transactional
    void find(Work work) throws Exception;
}
