package dev.recourse.spring.internal.parking;

import dev.recourse.Restarts;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.internal.integration.ConditionTexts;
import dev.recourse.spi.UnwindingBarrier;
import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.ParkedCalls;
import dev.recourse.spring.internal.transaction.JoinedTransactions;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.transaction.TransactionStatus;
import org.springframework.util.ReflectionUtils;

/**
 * The replay of one call on this thread. The row is claimed and marked in the method's own transaction. Where the method
 * has none on the table's data source, a transaction of our own holds the claim until the call has ended.
 */
public final class RunningReplay implements PlanningContext.Replay {
    private static final ThreadLocal<@Nullable RunningReplay> CURRENT = new ThreadLocal<>();

    /** Leaves the method past its retries and fallbacks. */
    private static final String TAKEN = "recourseReplayTaken";

    private final ParkedTable table;
    private final StoredCall call;
    private @Nullable OwnTransaction own;
    private boolean entered;
    private boolean inCall;
    private boolean taken;
    private boolean worked;
    private boolean marked;
    private List<ParkedCall.Problem> errors = List.of();

    RunningReplay(ParkedTable table, StoredCall call) {
        this.table = table;
        this.call = call;
    }

    public static OptionalLong currentId() {
        RunningReplay replay = CURRENT.get();
        return replay == null ? OptionalLong.empty() : OptionalLong.of(replay.call.id());
    }

    /** The replay that a call of this method belongs to. A call that the replayed one makes belongs to none. */
    static @Nullable RunningReplay begin(String name) {
        RunningReplay replay = CURRENT.get();
        if (replay == null || replay.inCall || !replay.call.name().equals(name)) {
            return null;
        }
        replay.inCall = true;
        replay.entered = true;
        return replay;
    }

    ParkedCalls.Result run(ParkableMethods methods) {
        ParkableMethod method;
        @Nullable Object[] arguments;
        try {
            method = methods.named(call.name());
            arguments = methods.codec().decode(method, call.stored());
        } catch (RuntimeException e) {
            return end(StoredCall.problemsOf(e));
        }
        RunningReplay before = CURRENT.get();
        CURRENT.set(this);
        try {
            UnwindingBarrier.run(
                    () -> Restarts.offer(TAKEN, none -> TAKEN).run(() -> invoke(method, methods.beans(), arguments)));
            if (own != null && worked) {
                table.markReplayed(own.jdbc(), call);
                own.commit();
                marked = true;
            }
        } finally {
            CURRENT.set(before);
            if (own != null) {
                own.close();
            }
        }
        if (marked
                && table.get(call.id())
                        .map(now -> now.state() == ParkedCall.State.REPLAYED)
                        .orElse(true)) {
            return ParkedCalls.Result.REPLAYED;
        }
        return taken ? ParkedCalls.Result.NOT_WAITING : end(errors);
    }

    private void invoke(ParkableMethod method, BeanFactory beans, @Nullable Object[] arguments) {
        try {
            method.invoke(beans, arguments);
        } catch (Error e) {
            throw e;
        } catch (Throwable e) {
            if (!entered) {
                ReflectionUtils.rethrowRuntimeException(e);
            }
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            if (worked) {
                ConditionTexts.logFailure("The replay of parked call " + call.id() + ", after its work,", e);
            }
            errors = errors.isEmpty() ? StoredCall.problemsOf(e) : errors;
        }
    }

    private ParkedCalls.Result end(List<ParkedCall.Problem> problems) {
        List<ParkedCall.Problem> reported = problems.isEmpty()
                ? List.of(new ParkedCall.Problem(
                        "", "The method returned, but its body was not run or its transaction was rolled back."))
                : problems;
        return table.markFailed(call, reported) ? ParkedCalls.Result.FAILED : ParkedCalls.Result.NOT_WAITING;
    }

    @Override
    public void claim() {
        if (own != null) {
            return;
        }
        if (JoinedTransactions.on(table.dataSource()) == null) {
            own = OwnTransaction.begin(table.dataSource());
        }
        try {
            taken = !table.claim(own == null ? table.joining() : own.jdbc(), call);
        } catch (RuntimeException e) {
            // A further attempt must claim anew.
            if (own != null) {
                own.close();
                own = null;
            }
            throw e;
        }
        if (taken) {
            Restarts.invoke(TAKEN);
        }
    }

    @Override
    public void worked() {
        if (own == null) {
            table.markReplayed(table.joining(), call);
            marked = true;
        }
        worked = true;
        errors = List.of();
    }

    @Override
    public void deferred(List<Object> deferred) {
        errors = StoredCall.problemsOfAll(deferred);
        // The call goes on waiting, so what it has written would be written twice.
        TransactionStatus transaction = own == null ? JoinedTransactions.on(table.dataSource()) : null;
        if (transaction != null) {
            transaction.setRollbackOnly();
        }
    }

    @Override
    public void failed(@Nullable Object condition) {
        worked = false;
        errors = StoredCall.problemsOf(condition);
    }

    @Override
    public void endCall() {
        inCall = false;
    }
}
