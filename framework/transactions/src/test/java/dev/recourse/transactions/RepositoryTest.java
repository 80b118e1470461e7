package dev.recourse.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** On a Spring Data repository, annotations and transactions nest as they do on a service. */
class RepositoryTest {
    private final App app = Stack.SPRING_DATA.app();
    private final Items items = app.context.getBean(Items.class);
    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void deferredErrorsRollBack() {
        assertThatThrownBy(() -> items.saveDeferring(1, -1, 2)).isInstanceOf(DeferredErrorsException.class);
        assertThat(app.stored()).isEmpty();
    }

    @Test
    void aCheckedErrorIsRolledBackBeforeItsFallback() throws IOException {
        assertThat(items.recovered()).isEqualTo("rows seen: 0");
    }

    @Test
    void eachAttemptHasItsOwnTransaction() throws IOException {
        items.retried(calls);

        assertThat(app.stored()).containsExactly(3);
    }

    @Test
    void anInnerHandlerRunsInsideTheTransaction() {
        assertThat(items.exited()).isEqualTo("in a transaction: true");
    }

    @Test
    void theAnnotationsOfAFragmentAndOfItsClassEachRunOnce() {
        String log = Output.of(() -> items.find(() -> {
            app.insert(calls.incrementAndGet());
            Conditions.warn("muffled by the class");
            throw new IOException("down");
        }));

        assertThat(calls).hasValue(3);
        assertThat(app.stored()).isEmpty();
        assertThat(log).containsOnlyOnce("Items.find(Work) recovered from").doesNotContain("muffled by the class");
    }

    @Test
    void aFragmentThatIsCalledDirectlyKeepsItsAnnotations() throws Exception {
        app.context
                .getBean("lookupsImpl", Lookups.class)
                .find(() -> Conditions.stop("attempt " + calls.incrementAndGet()));

        assertThat(calls).hasValue(3);
    }
}
