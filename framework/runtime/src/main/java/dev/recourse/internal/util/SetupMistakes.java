package dev.recourse.internal.util;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/** Errors that say that the program is wrong, and not its input. A handler for all errors leaves them alone. */
public final class SetupMistakes {
    /** Marks an exception class of Recourse that reports misuse. */
    public interface Misuse {}

    private static final TypeNames OF_SPRING = new TypeNames(
            "org.springframework.transaction.NestedTransactionNotSupportedException",
            "org.springframework.transaction.TransactionSuspensionNotSupportedException",
            "org.springframework.transaction.TransactionUsageException");

    // The other reports are known by identity, because their classes are those of the JDK and are part of the API.
    private static final Set<Throwable> REPORTED =
            Collections.newSetFromMap(Collections.synchronizedMap(new WeakHashMap<>()));
    private static volatile boolean anyReported;

    private SetupMistakes() {}

    /** Whether this condition is one, or is caused by one. */
    public static boolean include(Object condition) {
        return Causes.any(condition, SetupMistakes::isOne);
    }

    private static boolean isOne(Throwable error) {
        Class<?> type = error.getClass();
        if (type == IllegalStateException.class || type == IllegalArgumentException.class) {
            return anyReported && REPORTED.contains(error);
        }
        return error instanceof Misuse || OF_SPRING.test(error);
    }

    public static IllegalStateException illegalState(String message) {
        return report(new IllegalStateException(message));
    }

    public static IllegalArgumentException illegalArgument(String message) {
        return report(new IllegalArgumentException(message));
    }

    public static IllegalArgumentException illegalArgument(String message, Throwable cause) {
        return report(new IllegalArgumentException(message, cause));
    }

    private static <X extends Throwable> X report(X misuse) {
        REPORTED.add(misuse);
        anyReported = true;
        return misuse;
    }
}
