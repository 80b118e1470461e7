package dev.recourse.spring.internal.web;

import dev.recourse.DeferredErrorsException;
import dev.recourse.internal.integration.ConditionTexts;
import dev.recourse.internal.util.Causes;
import dev.recourse.spring.ViolationException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.Order;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Answers deferred errors with a problem. Among advice of equal order, the application's is registered first. */
@ControllerAdvice
@Order(Ordered.LOWEST_PRECEDENCE)
final class ProblemAdvice {
    private static final String HIDDEN = "An internal error occurred.";
    private static final int LOGGED = 10;

    private final WebProperties.Problem settings;
    private final ClientTexts texts;

    ProblemAdvice(WebProperties.Problem settings) {
        this.settings = settings;
        this.texts = new ClientTexts(settings.shownTypes());
    }

    /** Spring also calls this for a cause, and then passes the outermost exception. */
    @ExceptionHandler(DeferredErrorsException.class)
    ResponseEntity<ProblemDetail> answer(Throwable thrown) throws Throwable {
        Throwable deciding = Causes.find(
                thrown,
                each -> each instanceof DeferredErrorsException
                        || each instanceof ErrorResponse
                        || AnnotatedElementUtils.hasAnnotation(each.getClass(), ResponseStatus.class));
        if (deciding instanceof DeferredErrorsException deferred) {
            return ResponseEntity.status(settings.status()).body(problem(deferred, thrown));
        }
        // The application has chosen a status for it. Spring goes on as if this handler were not there.
        throw thrown;
    }

    private ProblemDetail problem(DeferredErrorsException deferred, Throwable thrown) {
        List<Exception> errors = deferred.errors();
        // Spring does not log an exception that was handled, and nobody else will ever see these.
        Stream.concat(errors.stream().filter(error -> !texts.showsError(error)), Stream.of(deferred.getSuppressed()))
                .limit(LOGGED)
                .forEach(error -> ConditionTexts.logFailure("A request", error));

        ProblemDetail problem = ProblemDetail.forStatus(settings.status());
        problem.setDetail(errors.size() + (errors.size() == 1 ? " error" : " errors") + " occurred.");
        problem.setProperty("count", errors.size());
        problem.setProperty("truncated", deferred.truncated() || errors.size() > settings.maxErrors());
        problem.setProperty(
                "errors",
                errors.stream()
                        .limit(settings.maxErrors())
                        .map(error -> describe(error, thrown))
                        .toList());
        return problem;
    }

    private Map<String, String> describe(Exception error, Throwable thrown) {
        if (!texts.showsError(error)) {
            return Map.of("detail", HIDDEN);
        }

        Map<String, String> entry = new LinkedHashMap<>();
        entry.put("detail", ConditionTexts.masked(ConditionTexts.raw(error), ConditionTexts.LONGEST, error, thrown));
        if (error instanceof ViolationException violation) {
            entry.put("property", ConditionTexts.masked(violation.property(), ConditionTexts.LONGEST, error, thrown));
        }
        return entry;
    }
}
