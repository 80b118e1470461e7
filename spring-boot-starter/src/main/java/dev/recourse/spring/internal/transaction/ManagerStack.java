package dev.recourse.spring.internal.transaction;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Reads from the stack what Spring does not tell a transaction's listener. */
final class ManagerStack {
    private static final String MANAGER = AbstractPlatformTransactionManager.class.getName();
    private static final Set<String> DEMARCATIONS = Set.of(
            TransactionAspectSupport.class.getName() + ".invokeWithinTransaction",
            TransactionTemplate.class.getName() + ".execute");

    private ManagerStack() {}

    /** Whether this rollback is Spring's answer to the commit of a transaction that is marked rollback-only. */
    static boolean isRollingBackInsteadOfCommit() {
        return isIn("processRollback", "commit");
    }

    static boolean isRollingBackAfterCommitFailure() {
        return isIn("doRollbackOnCommitException", "processCommit");
    }

    private static boolean isIn(String method, String caller) {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getClassName().equals(MANAGER))
                        .map(StackWalker.StackFrame::getMethodName)
                        .filter(name -> !name.startsWith("lambda$"))
                        .limit(2)
                        .toList()
                        .equals(List.of(method, caller)));
    }

    /** Whether an error was made inside the transactional call that was ending when the other stack was taken. */
    static boolean aroseIn(Throwable error, Throwable ending) {
        StackTraceElement[] own = error.getStackTrace();
        StackTraceElement[] end = ending.getStackTrace();
        int call = 0;
        while (call < end.length && !DEMARCATIONS.contains(nameOf(end[call]))) {
            call++;
        }
        int ownCall = own.length - (end.length - call);
        return call < end.length
                && ownCall >= 0
                && nameOf(own[ownCall]).equals(nameOf(end[call]))
                && Arrays.equals(own, ownCall + 1, own.length, end, call + 1, end.length);
    }

    private static String nameOf(StackTraceElement frame) {
        return frame.getClassName() + "." + frame.getMethodName();
    }
}
