package dev.recourse.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.internal.diagnostics.StackFrames;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FramesTest {
    private static StackTraceElement at(String type, String method, int line) {
        return new StackTraceElement("app", "shop", "1", type, method, "A.java", line);
    }

    private static List<String> compact(StackTraceElement... trace) {
        Throwable stack = new Throwable();
        stack.setStackTrace(trace);
        return StackFrames.compact(stack).stream().map(StackFrames::text).toList();
    }

    @Test
    void framesOfTheJdkProxiesAndRecourseAreLeftOutAndSoAreThoseOutsideAllScopes() {
        assertThat(compact(
                        at("java.lang.Double", "parseDouble", 1),
                        at("dev.recourse.Conditions", "stop", 1),
                        at("com.acme.A", "parse", 7),
                        at("jdk.internal.reflect.Accessor", "invoke", 1),
                        at("org.springframework.aop.support.AopUtils", "invoke", 1),
                        at("dev.recourse.internal.engine.Run", "drive", 1),
                        at("com.acme.A$$SpringCGLIB$$0", "parse", 1),
                        at("dev.recourse.Unknown", "load", 8),
                        at("dev.recourse.internal.engine.Run", "driveDormant", 1),
                        at("org.apache.catalina.Valve", "invoke", 1)))
                .containsExactly("com.acme.A.parse(A.java:7)", "dev.recourse.Unknown.load(A.java:8)");
    }

    @Test
    void wovenMethodIsOneFrameWithItsOwnNameAndLine() {
        assertThat(compact(
                        at("A", "walk_aroundBody0", 7),
                        at("A$AjcClosure1", "run", 1),
                        at("A", "walk", 5),
                        at("A", "walk_aroundBody0", 9),
                        at("A", "walk_aroundBody1$advice", 40),
                        at("A", "walk", 5),
                        at("A", "main", 3),
                        at("A", "main", 2)))
                .containsExactly("A.walk(A.java:7)", "A.walk(A.java:9)", "A.main(A.java:3)", "A.main(A.java:2)");
    }

    @Test
    void conditionOfTheRuntimeItselfShowsTheCallersOfItsScope() {
        assertThat(compact(at("dev.recourse.internal.engine.Run", "drive", 1), at("A", "main", 3)))
                .containsExactly("A.main(A.java:3)");
    }

    @Test
    void compactStackHasTwentyFrames() {
        assertThat(compact(Collections.nCopies(30, at("A", "b", 1)).toArray(StackTraceElement[]::new)))
                .hasSize(20);
    }
}
