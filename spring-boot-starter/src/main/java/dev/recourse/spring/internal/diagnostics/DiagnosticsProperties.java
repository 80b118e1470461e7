package dev.recourse.spring.internal.diagnostics;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The keys of diagnostics.
 *
 * @param recentLimit How many logged conditions are kept for Diagnostics.recent().
 * @param fullStack Whether logging scopes write the full stack trace instead of the application's frames.
 * @param secretNames Further words that make an argument's name that of a secret, besides password, token and the like.
 * @param dumpDirectory Where dumps are written.
 * @param dumpLimit How many dumps are kept. Older ones are deleted, and with 0 none are written.
 * @param debugger Who chooses a restart for an error that nobody handles. A Debugger bean wins over this.
 * @param debuggerTimeout How long the console debugger waits for an answer.
 */
@ConfigurationProperties(DiagnosticsProperties.PREFIX)
record DiagnosticsProperties(
        @DefaultValue("100") int recentLimit,
        @DefaultValue("false") boolean fullStack,
        @DefaultValue List<String> secretNames,
        @DefaultValue("recourse-dumps") String dumpDirectory,
        @DefaultValue("20") int dumpLimit,
        @DefaultValue("none") DebuggerKind debugger,

        @DefaultValue("1m") @DurationUnit(ChronoUnit.SECONDS)
        Duration debuggerTimeout) {

    static final String PREFIX = "recourse.diagnostics";

    enum DebuggerKind {
        /** Nobody: the error is thrown. */
        NONE,
        /** The person at the terminal, if there is one. */
        CONSOLE
    }
}
