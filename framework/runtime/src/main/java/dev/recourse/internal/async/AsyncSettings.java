package dev.recourse.internal.async;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** How one application runs the later attempts and handlers of futures and publishers. */
public class AsyncSettings {
    /** What other libraries kept on the thread of a call, such as its user, for work of that call that runs later. */
    public interface CallerState {
        CallerState NONE = subscriberContext -> () -> {};

        /**
         * Gives this thread that state in place of its own, and returns what undoes that.
         *
         * @param subscriberContext the Reactor context of the subscription that the work is for, whose values win
         */
        Runnable enter(@Nullable Object subscriberContext);
    }

    /** For code without a container. It is never stopped. */
    static final AsyncSettings DEFAULT = new AsyncSettings();

    private final Set<Runnable> waits = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    /** Returns the state of this thread. */
    public CallerState captureCaller() {
        return CallerState.NONE;
    }

    /** Where the attempts of a future run if they cannot stay on the thread at hand. */
    public Executor executor() {
        return SharedPool.INSTANCE;
    }

    /** Whether another call's attempt must not run on this thread, even with its {@link CallerState}. */
    public boolean isThreadTaken() {
        // The JDK has one thread for all time-outs, and no other way to recognize it.
        String name = Thread.currentThread().getName();
        return name.equals("CompletableFutureDelayScheduler") || name.endsWith("-delayScheduler");
    }

    /** Ends all waits for a further attempt, and lets none begin until {@link #start}. */
    public void stop() {
        stopped = true;
        waits.forEach(this::endIfWaiting);
    }

    public void start() {
        stopped = false;
    }

    final boolean isStopped() {
        return stopped;
    }

    /** Runs the action once if this is stopped before {@link #waitEnded}. */
    final void waitBegun(Runnable onStop) {
        waits.add(onStop);
        if (stopped) {
            endIfWaiting(onStop);
        }
    }

    final void waitEnded(Runnable onStop) {
        waits.remove(onStop);
    }

    private void endIfWaiting(Runnable onStop) {
        if (waits.remove(onStop)) {
            onStop.run();
        }
    }

    /** A method may block before it returns its future, so attempts do not run in the common pool. */
    private static final class SharedPool {
        private static final int THREADS = 256;
        static final Executor INSTANCE = create();

        private static Executor create() {
            var pool =
                    new ThreadPoolExecutor(THREADS, THREADS, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), task -> {
                        Thread thread = new Thread(null, task, "recourse-retry", 0, false);
                        thread.setDaemon(true);
                        thread.setContextClassLoader(null);
                        return thread;
                    });
            pool.allowCoreThreadTimeOut(true);
            return pool;
        }
    }
}
