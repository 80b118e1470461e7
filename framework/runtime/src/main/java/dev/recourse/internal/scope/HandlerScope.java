package dev.recourse.internal.scope;

import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Forecast;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.Verdict;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calling and exiting handlers, tried in the order written. */
public class HandlerScope<C> extends Scope {
    private final List<? extends Clause<? super C>> clauses;
    private final C call;

    public HandlerScope(List<? extends Clause<? super C>> clauses, C call) {
        this.clauses = clauses;
        this.call = call;
    }

    @Override
    protected final @Nullable Verdict handle(Signal signal) {
        for (int i = 0; i < clauses.size(); i++) {
            Clause<? super C> clause = clauses.get(i);
            if (clause.matches(signal)) {
                Verdict verdict = clause.exits()
                        ? signal.exitTo(this, i)
                        : signal.ask(this, asked -> asked.resolve(clause.apply(call, asked.condition())));
                if (verdict != null) {
                    return verdict;
                }
            }
        }
        return null;
    }

    @Override
    protected @Nullable Object arrived(Failure failure) throws Throwable {
        end();
        Clause<? super C> clause = clauses.get((Integer) Objects.requireNonNull(failure.payload()));
        return clause.apply(call, Objects.requireNonNull(failure.condition()));
    }

    @Override
    protected Forecast forecast(Signal signal) {
        for (Clause<? super C> clause : clauses) {
            if (clause.matches(signal) && (signal.isError() ? clause.exits() : !clause.onlyObserves())) {
                return signal.isError() ? Forecast.FAILS : Forecast.ENDS;
            }
        }
        return Forecast.PASSES;
    }

    @Override
    public List<String> describe() {
        return clauses.stream().map(Object::toString).toList();
    }
}
