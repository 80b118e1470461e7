package dev.recourse.internal.diagnostics;

import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.HandlerFrame;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.text.KeptSecrets;
import dev.recourse.internal.text.Secrets;
import dev.recourse.internal.text.Throwables;
import dev.recourse.internal.util.CallFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The advised calls that a condition is in, and those that it has left. Only failures and records come here. */
public final class UnwoundCalls {
    private static final int FRAMES = 50;

    // The latest failure of this thread, the calls that it has left, and the scope that it was thrown to.
    private @Nullable Object condition;
    private final List<CallFrame> left = new ArrayList<>();
    private @Nullable Scope thrownTo;

    // The application may copy a failure's text into a new condition that has no link to it.
    private List<String> secrets = List.of();

    private UnwoundCalls() {}

    /** A failure is leaving this scope. If that ends a call, the call's arguments are about to get out of reach. */
    public static void leaving(ScopeStack stack, Scope scope, Failure failure) {
        Run run = scope.run();
        Object condition = failure.condition();
        boolean endsCall = scope.parent() == null || scope.parent().run() != run;
        // After an overflow there is no room to work, and no text to mask.
        CallFrame frame = run != null && endsCall && !(condition instanceof StackOverflowError) ? run.frame() : null;
        if (frame == null || condition == null) {
            return;
        }
        Set<String> secrets = keep(condition, List.of(frame));
        if (scope.parent() == null) {
            return;
        }
        if (stack.diagnostics == null) {
            stack.diagnostics = new UnwoundCalls();
        }
        UnwoundCalls unwound = (UnwoundCalls) stack.diagnostics;
        if (!unwound.leadsTo(condition, scope)) {
            unwound.left.clear();
        }
        add(frame, unwound.left);
        unwound.condition = condition;
        unwound.thrownTo = scope.parent();
        if (!secrets.isEmpty()) {
            unwound.secrets = KeptSecrets.latest(unwound.secrets, secrets);
        }
    }

    /** A condition is recorded, and may be written when the calls around it have ended. */
    public static void recorded(Object condition) {
        List<CallFrame> frames = live();
        if (!frames.isEmpty()) {
            keep(condition, frames);
        }
    }

    private static Set<String> keep(Object condition, List<CallFrame> frames) {
        Set<String> secrets = learn(frames).texts();
        if (!secrets.isEmpty()) {
            KeptSecrets.keep(condition, secrets);
        }
        return secrets;
    }

    /** All that must be masked in what is written here about a condition. */
    public static Secrets secretsOf(@Nullable Object condition) {
        Secrets secrets = learn(live());
        UnwoundCalls unwound = current();
        if (unwound != null) {
            secrets.texts().addAll(unwound.secrets);
        }
        if (condition != null) {
            KeptSecrets.recall(condition, secrets.texts());
        }
        return secrets;
    }

    /** The calls that an error has left and then those that it is in, innermost first. */
    public static List<CallFrame> framesOf(Object error) {
        List<CallFrame> frames = new ArrayList<>();
        UnwoundCalls unwound = current();
        if (unwound != null && unwound.leadsTo(error, ScopeStack.top())) {
            frames.addAll(unwound.left);
        }
        live().forEach(frame -> add(frame, frames));
        return frames;
    }

    /** The first advised method that an error has left on its way here; null if it has left none. */
    public static @Nullable String firstMethodLeft(Object error) {
        UnwoundCalls unwound = current();
        return unwound != null && unwound.leadsTo(error, ScopeStack.top())
                ? unwound.left.get(0).method()
                : null;
    }

    private boolean leadsTo(Object later, @Nullable Scope place) {
        Scope reached = thrownTo;
        while (reached != null && reached != place) {
            reached = reached.parent();
        }
        // A handler frame stands inside the scope that the failure has reached.
        boolean onItsWay = reached != null || (place instanceof HandlerFrame && leadsTo(later, place.parent()));
        return onItsWay
                && (later == condition
                        || (later instanceof Throwable thrown
                                && Throwables.chain(thrown).stream().anyMatch(cause -> cause == condition)));
    }

    private static @Nullable UnwoundCalls current() {
        ScopeStack stack = ScopeStack.current();
        return stack == null ? null : (UnwoundCalls) stack.diagnostics;
    }

    private static Secrets learn(List<CallFrame> frames) {
        Secrets secrets = new Secrets(DefaultDiagnostics.current().secretNames());
        frames.forEach(frame -> secrets.learn(frame.arguments()));
        return secrets;
    }

    private static List<CallFrame> live() {
        List<CallFrame> frames = new ArrayList<>();
        Run last = null;
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent()) {
            if (scope.run() != null && scope.run() != last) {
                last = scope.run();
                CallFrame frame = last.frame();
                if (frame != null) {
                    frames.add(frame);
                }
            }
        }
        return frames;
    }

    /** Advice on both sides of a transaction is two runs of one call, which is shown once. */
    private static void add(CallFrame frame, List<CallFrame> frames) {
        if (frames.size() < FRAMES && (frames.isEmpty() || !frame.isSameCall(frames.get(frames.size() - 1)))) {
            frames.add(frame);
        }
    }
}
