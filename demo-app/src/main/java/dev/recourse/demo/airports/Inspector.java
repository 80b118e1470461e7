package dev.recourse.demo.airports;

import dev.recourse.Conditions;
import dev.recourse.annotation.Restartable;
import dev.recourse.demo.csv.Row;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Signals errors, and offers two ways to go on: {@code skip} fails the row, {@code useValue} corrects it. Each check
 * offers its own {@code skip}, so that the row's other rules are still checked.
 */
@Component
class Inspector {

    /** A policy that always gives the same bad value must not go round for ever. */
    private static final int MOST_CORRECTIONS = 10;

    // tag::inspector
    @Restartable(name = "skip", handler = "fail")
    public boolean passes(Row row, Rule rule) {
        for (int i = 0; i < MOST_CORRECTIONS; i++) {
            Optional<BadRow> error = rule.check().apply(row);
            if (error.isEmpty()) {
                return true;
            }
            rule.correct().accept(row, Conditions.recoverable(String.class, error.get()));
        }
        rule.check().apply(row).ifPresent(Conditions::stop);
        return true;
    }
    // end::inspector

    /** No single value can mend a row whose cells do not line up, so here only {@code skip} is on offer. */
    @Restartable(name = "skip", handler = "fail")
    public boolean linesUp(Row row) {
        row.defect().ifPresent(defect -> Conditions.stop(new BadRow(row.line(), defect.kind(), defect.message())));
        return true;
    }

    private boolean fail() {
        return false;
    }
}
