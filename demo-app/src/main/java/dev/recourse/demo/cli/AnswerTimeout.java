package dev.recourse.demo.cli;

import java.time.Duration;
import picocli.CommandLine.Option;

/** The option that bounds how long a question keeps a transaction open. */
final class AnswerTimeout {

    @Option(
            names = "--answer-timeout",
            paramLabel = "SECONDS",
            description = "How long a question waits before its import is rolled back (default: ${DEFAULT-VALUE}).")
    int seconds = 120;

    Duration duration() {
        if (seconds < 1) {
            throw new CannotRunException("--answer-timeout must be at least 1.", null);
        }
        return Duration.ofSeconds(seconds);
    }
}
