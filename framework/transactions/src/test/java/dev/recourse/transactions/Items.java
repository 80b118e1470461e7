package dev.recourse.transactions;

import dev.recourse.Conditions;
import dev.recourse.Warning;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

public interface Items extends JpaRepository<Item, Long>, Lookups {
    @Transactional
    @DeferErrors
    default void saveDeferring(int... codes) {
        for (int code : codes) {
            if (code < 0) {
                Conditions.defer("negative");
            } else {
                save(new Item(code));
            }
        }
    }

    @Transactional
    @OnError("fallback")
    default String recovered() throws IOException {
        saveAndFlush(new Item(1));
        throw new IOException("disk");
    }

    default String fallback() {
        return "rows seen: " + count();
    }

    @Transactional
    @RetryOnError(attempts = 3)
    default void retried(AtomicInteger attempts) throws IOException {
        save(new Item(attempts.incrementAndGet()));
        if (attempts.get() < 3) {
            throw new IOException("busy");
        }
    }

    @Transactional
    @OnCondition(value = "refused", exit = true)
    default String exited() {
        Conditions.warn("odd");
        return "returned";
    }

    default String refused(Warning warning) {
        return "in a transaction: " + TransactionSynchronizationManager.isActualTransactionActive();
    }

    @SplitOnError
    @Transactional
    @UsePolicy("skipping")
    default void saveCodes(List<Integer> codes) {
        codes.forEach(code -> save(new Item(code)));
    }
}
