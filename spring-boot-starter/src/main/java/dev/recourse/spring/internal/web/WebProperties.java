package dev.recourse.spring.internal.web;

import dev.recourse.Warning;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The keys about web responses.
 *
 * @param problem The response to deferred errors.
 * @param warnings The warnings of a request.
 */
@ConfigurationProperties("recourse.web")
record WebProperties(
        @DefaultValue Problem problem, @DefaultValue Warnings warnings) {

    /**
     * The keys about the problem response.
     *
     * @param enabled Whether a DeferredErrorsException becomes an RFC 9457 problem.
     * @param status The HTTP status of the problem.
     * @param maxErrors How many errors the problem lists.
     * @param shownTypes Errors whose text clients may see, besides ConditionException. A warning's type stands for that warning as an error.
     */
    record Problem(
            @DefaultValue("true") boolean enabled,
            @DefaultValue("422") int status,
            @DefaultValue("100") int maxErrors,
            @DefaultValue List<Class<?>> shownTypes) {
        Problem {
            require(status >= 400 && status <= 599, "problem.status must be from 400 to 599, but is " + status);
            require(maxErrors >= 0, "problem.max-errors must be 0 or more, but is " + maxErrors);
            for (Class<?> type : shownTypes) {
                require(
                        type.isInterface()
                                || Exception.class.isAssignableFrom(type)
                                || Warning.class.isAssignableFrom(type),
                        "problem.shown-types takes exceptions and warnings, but " + type.getName() + " is neither");
            }
        }
    }

    /**
     * The keys about the warnings of a request.
     *
     * @param enabled Whether the warnings that no scope muffles go to the client, in response headers.
     * @param shownTypes The warnings that clients may see. If it has none, all but those of the Logback and JDBC bridges. An exception's type stands for that error as a warning.
     */
    record Warnings(
            @DefaultValue("false") boolean enabled,
            @DefaultValue List<Class<?>> shownTypes) {
        Warnings {
            for (Class<?> type : shownTypes) {
                require(
                        type.isInterface()
                                || Warning.class.isAssignableFrom(type)
                                || Exception.class.isAssignableFrom(type),
                        "warnings.shown-types takes warnings and exceptions, but " + type.getName() + " is neither");
            }
        }
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException("recourse.web." + rule + ".");
        }
    }
}
