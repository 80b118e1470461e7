package dev.recourse.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.UnexpectedRollbackException;

class RandomImportsTest {
    private static final int IMPORTS = 400;

    @Test
    void exactlyTheRowsThatWereNotReportedAsLeftOutAreStoredEachOnce() {
        App app = Stack.JDBC.app();
        // No key, so that a row can be stored twice.
        app.jdbc.execute("create table entry (code int check (code > 0))");
        Random seeds = new Random(11);
        int recoveredAndReturned = 0;
        int refused = 0;
        int splitAndReturned = 0;

        for (int i = 0; i < IMPORTS; i++) {
            long seed = seeds.nextLong();
            RandomImport program = new RandomImport(app, seed);
            Throwable thrown = catchThrowable(program::run);

            assertThat(app.jdbc.queryForList("delete from entry returning code", Integer.class))
                    .as("seed %d, which ended with %s", seed, thrown)
                    .containsExactlyInAnyOrderElementsOf(program.expected());
            recoveredAndReturned += thrown == null && program.recoveries > 0 ? 1 : 0;
            splitAndReturned += thrown == null && program.itemsSplitOff > 0 ? 1 : 0;
            refused += thrown instanceof UnexpectedRollbackException ? 1 : 0;
        }

        // Throwing every time would pass the above.
        assertThat(recoveredAndReturned).isGreaterThan(IMPORTS / 5);
        assertThat(splitAndReturned).isGreaterThan(IMPORTS / 10);
        assertThat(refused).isGreaterThan(IMPORTS / 10);
    }
}
