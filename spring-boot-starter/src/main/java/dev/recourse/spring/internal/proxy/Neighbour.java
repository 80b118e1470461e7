package dev.recourse.spring.internal.proxy;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of other advice that have a fixed place beside ours. They go by name, as their libraries are optional. */
enum Neighbour {
    /** Outside all of ours: a denial must not become a result, and handlers belong to the thread that does the work. */
    OUTSIDE("org.springframework.security.", "org.springframework.aop.interceptor.AsyncExecutionInterceptor"),
    /** Between the halves of a plan. */
    TRANSACTION("org.springframework.transaction.interceptor.TransactionInterceptor"),
    /** Between the halves of a plan, too. */
    RETRY("org.springframework.resilience.retry.", "org.springframework.retry."),
    /** The rest of what lies between them. */
    BETWEEN(
            "org.springframework.cache.interceptor.CacheAspectSupport",
            "org.springframework.cache.jcache.interceptor.JCacheAspectSupport",
            "org.springframework.resilience.annotation.ConcurrencyLimit"),
    /** Wherever its order puts it. */
    OTHER();

    private final Pattern names;

    Neighbour(String... prefixes) {
        names = Pattern.compile(Stream.of(prefixes).map(Pattern::quote).collect(Collectors.joining("|")));
    }

    static Neighbour of(Object interceptor) {
        for (Class<?> type = interceptor.getClass(); type != null; type = type.getSuperclass()) {
            for (Neighbour kind : List.of(OUTSIDE, TRANSACTION, RETRY, BETWEEN)) {
                if (kind.names.matcher(type.getName()).lookingAt()) {
                    return kind;
                }
            }
        }
        return OTHER;
    }

    boolean liesBetween() {
        return this != OUTSIDE && this != OTHER;
    }
}
