package dev.recourse.spring.internal.check;

import dev.recourse.aspects.internal.declaration.MistakesException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows the mistakes in place of a stack trace. */
final class MistakesFailureAnalyzer extends AbstractFailureAnalyzer<MistakesException> {

    @Override
    protected FailureAnalysis analyze(Throwable rootFailure, MistakesException cause) {
        String what = cause.mistakes().size() == 1 ? "this" : "each of these";
        return new FailureAnalysis(
                cause.getMessage(),
                "Correct " + what + " in the Recourse annotations or the recourse properties.",
                cause);
    }
}
