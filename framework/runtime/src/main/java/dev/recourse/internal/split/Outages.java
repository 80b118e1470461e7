package dev.recourse.internal.split;

import dev.recourse.internal.util.Causes;
import dev.recourse.internal.util.TypeNames;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;

/** The errors that would hit any item: those of the database, the network, the other side, or the statement itself. */
final class Outages {
    /** SQLState classes for bad data: cardinality, values, constraints, triggers, check options, and sizes. */
    private static final Set<String> OF_DATA = Set.of("21", "22", "23", "27", "44", "45", "54", "P0");

    /** Classes that say nothing, so that MariaDB's and MySQL's own code must. */
    private static final Set<String> VAGUE = Set.of("01", "02", "HY");

    /** Of those codes: a truncated or incorrect value, no value, and a constraint. */
    private static final Set<Integer> MYSQL_DATA = Set.of(1264, 1265, 1292, 1364, 1366, 3819, 4025);

    private static final Set<Integer> STATUSES = Set.of(401, 403, 408, 429);

    private static final TypeNames TYPES = new TypeNames(
            "java.io.IOException",
            "java.io.UncheckedIOException",
            "java.lang.SecurityException",
            "java.sql.SQLFeatureNotSupportedException",
            "java.sql.SQLNonTransientConnectionException",
            "java.sql.SQLRecoverableException",
            "java.sql.SQLSyntaxErrorException",
            "java.sql.SQLTransientException",
            "java.util.concurrent.RejectedExecutionException",
            "java.util.concurrent.TimeoutException",
            "dev.failsafe.BulkheadFullException",
            "dev.failsafe.CircuitBreakerOpenException",
            "dev.failsafe.RateLimitExceededException",
            "dev.failsafe.TimeoutExceededException",
            "io.github.resilience4j.bulkhead.BulkheadFullException",
            "io.github.resilience4j.circuitbreaker.CallNotPermittedException",
            "io.github.resilience4j.ratelimiter.RequestNotPermitted",
            "jakarta.persistence.LockTimeoutException",
            "jakarta.persistence.PessimisticLockException",
            "jakarta.persistence.QueryTimeoutException",
            "jakarta.persistence.TransactionRequiredException",
            "org.hibernate.QueryException",
            "org.hibernate.TransactionException",
            "org.springframework.dao.InvalidDataAccessResourceUsageException",
            "org.springframework.dao.NonTransientDataAccessResourceException",
            "org.springframework.dao.PermissionDeniedDataAccessException",
            "org.springframework.dao.RecoverableDataAccessException",
            "org.springframework.dao.TransientDataAccessException",
            "org.springframework.security.access.AccessDeniedException",
            "org.springframework.security.core.AuthenticationException",
            "org.springframework.transaction.CannotCreateTransactionException",
            "org.springframework.transaction.HeuristicCompletionException",
            "org.springframework.transaction.TransactionTimedOutException",
            "org.springframework.web.client.ResourceAccessException",
            "org.springframework.web.reactive.function.client.WebClientRequestException");

    /** Subclasses of the above that are about one value or row after all. */
    private static final TypeNames OF_ITEMS = new TypeNames(
            "com.fasterxml.jackson.core.JacksonException",
            "java.net.MalformedURLException",
            "java.nio.charset.CharacterCodingException",
            "org.springframework.dao.IncorrectUpdateSemanticsDataAccessException",
            "org.springframework.dao.OptimisticLockingFailureException");

    /** A commit or rollback that has failed, as when the pool has closed a broken connection. */
    private static final TypeNames ENDING = new TypeNames("org.springframework.transaction.TransactionSystemException");

    private static final TypeNames SPRING_HTTP = new TypeNames(
            "org.springframework.web.ErrorResponseException",
            "org.springframework.web.client.RestClientResponseException",
            "org.springframework.web.reactive.function.client.WebClientResponseException");

    private Outages() {}

    static boolean include(Object error) {
        // The state outranks the classes around it: MariaDB's driver calls a text that is too long a syntax error.
        if (Causes.find(error, Outages::hasState) instanceof SQLException sql) {
            String kind = sql.getSQLState().substring(0, 2);
            return !OF_DATA.contains(kind) && !(VAGUE.contains(kind) && MYSQL_DATA.contains(sql.getErrorCode()));
        }
        return Causes.any(
                error,
                link -> (TYPES.test(link) && !OF_ITEMS.test(link) && !OF_ITEMS.test(wrappedBy(link)))
                        || isRefusal(link)
                        || (ENDING.test(link) && link.getCause() instanceof SQLException));
    }

    private static boolean hasState(Throwable link) {
        return link instanceof SQLException sql
                && sql.getSQLState() != null
                && sql.getSQLState().length() == 5;
    }

    private static Throwable wrappedBy(Throwable link) {
        return link instanceof UncheckedIOException ? Objects.requireNonNullElse(link.getCause(), link) : link;
    }

    /** Whether it is an HTTP response that says that the server, or our right to use it, is at fault. */
    private static boolean isRefusal(Throwable link) {
        if (!SPRING_HTTP.test(link)) {
            return false;
        }
        try {
            Method getter = link.getClass().getMethod("getStatusCode");
            int status = (Integer) getter.getReturnType().getMethod("value").invoke(getter.invoke(link));
            return status >= 500 || STATUSES.contains(status);
        } catch (ReflectiveOperationException e) {
            // Without its status, it is safer not to skip.
            return true;
        }
    }
}
