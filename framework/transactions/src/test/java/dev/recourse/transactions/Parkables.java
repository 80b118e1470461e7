package dev.recourse.transactions;

import dev.recourse.DeferredErrorsException;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Parkable;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Parkable methods whose work a test supplies. */
class Parkables {
    record Line(int code, String note) {}

    volatile Consumer<List<Line>> work;

    void will(Consumer<List<Line>> next) {
        work = next;
    }

    @Parkable("one")
    @UsePolicy("parking")
    @Transactional
    public void one(Line line) {
        work.accept(List.of(line));
    }

    @Parkable(name = "apart")
    @RetryOnError(attempts = 2)
    @UsePolicy("parking")
    @Transactional(propagation = Propagation.REQUIRES_NEW)
    public Optional<String> apart(Line line) {
        work.accept(List.of(line));
        return Optional.of("done");
    }

    @Parkable("many")
    @SplitOnError
    @UsePolicy("parking")
    @Transactional
    public int many(String file, List<Line> lines) {
        work.accept(lines);
        return lines.size();
    }

    @Parkable("bare")
    @UsePolicy("parking")
    public void bare(Line line) {
        work.accept(List.of(line));
    }

    @Restartable
    @Parkable("lenient")
    @OnError(on = UnsupportedOperationException.class)
    @Transactional
    @DeferErrors(handler = "ignore")
    public void lenient(Line line) {
        work.accept(List.of(line));
    }

    void ignore(DeferredErrorsException errors) {}
}
