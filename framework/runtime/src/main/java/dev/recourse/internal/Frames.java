package dev.recourse.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the application's frames out of a stack trace. */
public final class Frames {
    // The JVM cuts longer traces at the bottom, which is where runs are counted from.
    private static final int LONGEST_TRACE = 1024;

    private static final List<String> PLUMBING = List.of(
            "dev.recourse.internal.",
            "dev.recourse.aspects.internal.",
            "dev.recourse.spring.internal.",
            "java.lang.invoke.",
            "java.lang.reflect.",
            "jdk.internal.reflect.",
            "jdk.proxy",
            "com.sun.proxy.",
            "org.aspectj.",
            "org.springframework.aop.",
            "org.springframework.cglib.",
            "org.springframework.transaction.interceptor.");

    private static final String API = "dev.recourse.";

    private static final ClassValue<Boolean> SHIPPED = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type.getProtectionDomain() == Frames.class.getProtectionDomain();
        }
    };

    private Frames() {}

    /** How many runs on this thread enclose the body of a scope; 0 if the scope belongs to another thread. */
    static int runsUpTo(@Nullable Scope scope) {
        int runs = 0;
        boolean reached = false;
        for (Scope each = ScopeStack.top(); each != null && !(each instanceof Boundary); each = each.parent) {
            reached |= each == scope;
            if (reached && each.run != null && (each.parent == null || each.parent.run != each.run)) {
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
            if (trace[i].getClassName().equals(Run.class.getName())
                    && trace[i].getMethodName().equals("drive")) {
                end = i;
                left--;
            }
        }
        return Arrays.stream(trace, 0, end).filter(Frames::isApplication).toList();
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
            return SHIPPED.get(Class.forName(type, false, Frames.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
