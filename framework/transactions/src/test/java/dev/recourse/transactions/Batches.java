package dev.recourse.transactions;

import dev.recourse.Split;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.SplitOnError;
import java.util.List;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The split methods that the tests need. Each only runs what it is given. */
public class Batches {
    @SplitOnError(chunkSize = 10)
    @Transactional
    public int write(List<Integer> codes, Split.Writer<Integer, Exception> writer) throws Exception {
        writer.write(codes);
        return codes.size();
    }

    @SplitOnError(chunkSize = 10)
    @Transactional(propagation = Propagation.REQUIRES_NEW)
    public void apart(List<Integer> codes, Split.Writer<Integer, Exception> writer) throws Exception {
        writer.write(codes);
    }

    @SplitOnError(chunkSize = 10)
    @Transactional(propagation = Propagation.NESTED)
    public void nested(List<Integer> codes, Split.Writer<Integer, Exception> writer) throws Exception {
        writer.write(codes);
    }

    @SplitOnError(chunkSize = 10)
    @RetryOnError
    @Transactional
    public void retried(List<Integer> codes, Split.Writer<Integer, Exception> writer) throws Exception {
        writer.write(codes);
    }

    @SplitOnError
    @Transactional
    public void anything(List<?> items) {}

    @SplitOnError
    public void withoutTransaction(List<Integer> codes) {}
}
