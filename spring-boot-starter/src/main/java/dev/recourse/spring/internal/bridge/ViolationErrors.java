package dev.recourse.spring.internal.bridge;

import dev.recourse.internal.integration.ConditionTexts;
import dev.recourse.spring.ViolationException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes errors of constraint violations. */
public final class ViolationErrors {
    private static final Pattern INDEX = Pattern.compile("\\[(\\d{1,10})]");

    private record Keyed(String order, ViolationException error) {}

    private ViolationErrors() {}

    /** One error for each violation, ordered by path and then by text: a validator gives them in any order. */
    public static List<ViolationException> of(
            String path, Set<? extends ConstraintViolation<?>> violations, @Nullable Throwable cause) {
        return violations.stream()
                .map(violation -> error(path, violation, cause))
                .map(error -> new Keyed(withPaddedIndexes(error.property()), error))
                .sorted(Comparator.comparing(Keyed::order).thenComparing(keyed -> ConditionTexts.raw(keyed.error())))
                .map(Keyed::error)
                .toList();
    }

    static List<ViolationException> partsOf(Object error) {
        return error instanceof ConstraintViolationException thrown && thrown.getConstraintViolations() != null
                ? of("", thrown.getConstraintViolations(), thrown)
                : List.of();
    }

    private static ViolationException error(String path, ConstraintViolation<?> violation, @Nullable Throwable cause) {
        String own = violation.getPropertyPath().toString();
        String property = path.isEmpty() || own.isEmpty() ? path + own : path + "." + own;
        var error = new ViolationException(property, violation.getMessage(), cause);
        // A constraint's message can quote the value, which need not be an argument of any advised method.
        ConditionTexts.keepIfSecret(error, property, violation.getInvalidValue());
        return error;
    }

    private static String withPaddedIndexes(String property) {
        return INDEX.matcher(property)
                .replaceAll(index -> "[" + "0".repeat(10 - index.group(1).length()) + index.group(1) + "]");
    }
}
