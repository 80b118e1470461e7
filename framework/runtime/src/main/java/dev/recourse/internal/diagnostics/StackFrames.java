package dev.recourse.internal.diagnostics;

import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.engine.ThreadBoundary;
import dev.recourse.internal.util.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the application's frames out of a stack trace. */
public final class StackFrames {
    // The JVM cuts longer traces at the bottom, which is where runs are counted from.
    private static final int LONGEST_TRACE = 1024;

    private static final int COMPACT = 20;

    private static final List<String> PLUMBING = List.of(
            "dev.recourse.internal.",
            "dev.recourse.aspects.internal.",
            "dev.recourse.spring.internal.",
            "java.",
            "jdk.",
            "sun.",
            "com.sun.proxy.",
            "org.aspectj.",
            "reactor.core.",
            "org.springframework.aop.",
            "org.springframework.cglib.",
            "org.springframework.transaction.interceptor.");

    private static final List<String> DRIVERS = List.of(Run.class.getName(), "dev.recourse.internal.async.AsyncScopes");
    private static final List<String> DRIVING_METHODS = List.of("drive", "driveDormant");

    private static final String API = "dev.recourse.";

    private static final ClassValue<Boolean> SHIPPED = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type.getProtectionDomain() == StackFrames.class.getProtectionDomain();
        }
    };

    private StackFrames() {}

    /** How many runs on this thread enclose the body of a scope; 0 if the scope belongs to another thread. */
    static int runsUpTo(@Nullable Scope scope) {
        int runs = 0;
        boolean reached = false;
        for (Scope each = ScopeStack.top(); each != null && !(each instanceof ThreadBoundary); each = each.parent()) {
            reached |= each == scope;
            if (reached
                    && each.run() != null
                    && (each.parent() == null || each.parent().run() != each.run())) {
                runs++;
            }
        }
        return runs;
    }

    /** The application's frames, innermost first, that lie inside this many runs. */
    public static List<StackTraceElement> application(StackTraceElement[] trace, int runs) {
        int end = trace.length;
        int left = trace.length < LONGEST_TRACE ? runs : 0;
        for (int i = trace.length - 1; i >= 0 && left > 0; i--) {
            if (DRIVERS.contains(trace[i].getClassName()) && DRIVING_METHODS.contains(trace[i].getMethodName())) {
                end = i;
                left--;
            }
        }
        return unweave(
                Arrays.stream(trace, 0, end).filter(StackFrames::isApplication).toList());
    }

    /** AspectJ moves a method's body into one of its own. That frame has the line, and the next one has the name. */
    private static List<StackTraceElement> unweave(List<StackTraceElement> frames) {
        List<StackTraceElement> plain = new ArrayList<>();
        String moved = null;
        for (StackTraceElement frame : frames) {
            String method = frame.getMethodName();
            int suffix = method.indexOf("_aroundBody");
            String name = suffix == -1 ? method : method.substring(0, suffix);
            if (!name.equals(moved)) {
                plain.add(
                        suffix == -1
                                ? frame
                                : new StackTraceElement(
                                        frame.getClassName(), name, frame.getFileName(), frame.getLineNumber()));
            }
            moved = suffix == -1 ? null : name;
        }
        return List.copyOf(plain);
    }

    /** What has the stack of a condition's signal point. A thrown exception has left that place, and brings its own. */
    public static Throwable stackOf(Signal signal) {
        if (signal.signalledAt != null) {
            return signal.signalledAt;
        }
        return signal.origin() == Signal.Origin.THROW
                ? (Throwable) signal.condition()
                : new Throwable("Signalled here");
    }

    /** The first of the application's frames inside the outermost scope, or of all if none is inside. */
    public static List<StackTraceElement> compact(Throwable stack) {
        StackTraceElement[] trace = stack.getStackTrace();
        List<StackTraceElement> inside = application(trace, 1);
        return (inside.isEmpty() ? application(trace, 0) : inside)
                .stream().limit(COMPACT).toList();
    }

    /** A frame as a stack trace has it, without class loader and module. */
    public static String text(StackTraceElement frame) {
        var plain = new StackTraceElement(
                frame.getClassName(), frame.getMethodName(), frame.getFileName(), frame.getLineNumber());
        return Texts.oneLine(plain.toString());
    }

    public static boolean isApplication(StackTraceElement frame) {
        String type = frame.getClassName();
        return PLUMBING.stream().noneMatch(type::startsWith)
                && !type.contains("$$SpringCGLIB$$")
                && !type.contains("$AjcClosure")
                && !isApi(type);
    }

    private static boolean isApi(String type) {
        if (!type.startsWith(API) || type.indexOf('.', API.length()) >= 0) {
            return false;
        }
        try {
            return SHIPPED.get(Class.forName(type, false, StackFrames.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
