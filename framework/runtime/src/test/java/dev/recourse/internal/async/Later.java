package dev.recourse.internal.async;

import dev.recourse.Block;
import dev.recourse.internal.engine.Matching;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.scope.Clause;
import dev.recourse.internal.scope.CleanupScope;
import dev.recourse.internal.scope.HandlerScope;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;

/** A call that returns a future, with a clock that the test winds. */
final class Later extends AsyncRun {
    final CompletableFuture<Object> result = new CompletableFuture<>();
    final List<String> events = new CopyOnWriteArrayList<>();
    ScopeSnapshot inside;

    private Later(Run run) {
        super(run, CompletableFuture.class);
    }

    static Later start(List<Supplier<Scope>> scopes, Block<Object, Exception> body) {
        Later later = of(scopes, body);
        later.start();
        return later;
    }

    static Later of(List<Supplier<Scope>> scopes, Block<Object, Exception> body) {
        return new Later(new Run() {
            @Override
            protected Scope open(int depth) {
                return depth < scopes.size() ? scopes.get(depth).get() : null;
            }

            @Override
            protected Object proceed() throws Exception {
                return body.call();
            }

            @Override
            protected boolean isAsync() {
                return true;
            }
        });
    }

    static Supplier<Scope> exiting(Class<?> type, Function<Object, Object> handler) {
        return () -> new HandlerScope<>(List.of(new Handling(type, true, handler)), "call");
    }

    static Supplier<Scope> calling(Class<?> type, Function<Object, Object> handler) {
        return () -> new HandlerScope<>(List.of(new Handling(type, false, handler)), "call");
    }

    static Supplier<Scope> cleanup(Runnable action) {
        return () -> new CleanupScope(false) {
            @Override
            protected void cleanUp() {
                action.run();
            }
        };
    }

    static void elsewhere(Runnable task) {
        CompletableFuture.runAsync(task, command -> new Thread(command).start()).join();
    }

    private record Handling(Class<?> type, boolean exits, Function<Object, Object> handler) implements Clause<Object> {
        @Override
        public boolean matches(Signal signal) {
            return Matching.matches(type, signal.condition());
        }

        @Override
        public Object apply(Object call, Object condition) {
            return handler.apply(condition);
        }
    }

    void tick() {
        completed(null);
    }

    Throwable failure() {
        return result.handle((value, thrown) -> thrown).getNow(null);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The callback throws nothing.
    protected void await(Object pending, ScopeSnapshot surroundings) {
        inside = surroundings;
        ((CompletableFuture<?>) pending).whenComplete((value, thrown) -> {
            if (thrown == null) {
                completed(value);
            } else {
                failed(thrown);
            }
        });
    }

    @Override
    protected void pause(long nanos) {
        events.add("pause " + nanos);
    }

    @Override
    protected void endPause() {}

    @Override
    protected void stopWaiting() {
        events.add("stop");
    }

    @Override
    protected void succeed(Object value) {
        result.complete(value);
    }

    @Override
    protected void fail(Throwable failure) {
        result.completeExceptionally(failure);
    }

    @Override
    protected void abandon() {
        events.add("abandon");
    }
}
