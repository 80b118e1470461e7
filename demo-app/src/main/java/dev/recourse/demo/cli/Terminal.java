package dev.recourse.demo.cli;

import java.io.Console;
import java.lang.reflect.Method;
import org.springframework.util.ReflectionUtils;

/** Tells whether a person is watching. */
final class Terminal {

    private Terminal() {}

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no isTerminal, so it is called only where it exists
    static boolean isPresent() {
        Console console = System.console();
        Method isTerminal = ReflectionUtils.findMethod(Console.class, "isTerminal");
        return console != null
                && (isTerminal == null || Boolean.TRUE.equals(ReflectionUtils.invokeMethod(isTerminal, console)));
    }
}
