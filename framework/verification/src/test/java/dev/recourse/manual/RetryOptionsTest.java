package dev.recourse.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Attempt;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.test.Annotated;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class RetryOptionsTest {
    static class Orders {
        int calls;

        // tag::when
        @RetryOnError(when = "isDeadlock", searchCauses = true)
        public int place() {
            return write();
        }

        private boolean isDeadlock(SQLException error) {
            return "40P01".equals(error.getSQLState());
        }
        // end::when

        // tag::poll
        @RetryOnError(whenResult = "isPending", attempts = 100, delay = "1ms", timeout = "1m")
        public String status() {
            return "attempt " + Attempt.current().orElseThrow().number();
        }

        private boolean isPending(String status) {
            return !status.equals("attempt 4");
        }
        // end::poll

        private int write() {
            if (++calls == 1) {
                throw new IllegalStateException(new SQLException("deadlock", "40P01"));
            }
            return calls;
        }
    }

    @Test
    void theExamplesRetry() {
        Orders orders = Annotated.proxy(new Orders());

        assertThat(orders.place()).isEqualTo(2);
        assertThat(orders.status()).isEqualTo("attempt 4");
    }
}
