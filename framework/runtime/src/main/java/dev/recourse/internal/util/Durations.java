package dev.recourse.internal.util;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads durations such as {@code 200ms} and {@code PT2S}. */
public final class Durations {
    private static final Pattern SIMPLE = Pattern.compile("(\\d+) ?(ns|us|ms|s|m|h|d)");
    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "ns",
            ChronoUnit.NANOS,
            "us",
            ChronoUnit.MICROS,
            "ms",
            ChronoUnit.MILLIS,
            "s",
            ChronoUnit.SECONDS,
            "m",
            ChronoUnit.MINUTES,
            "h",
            ChronoUnit.HOURS,
            "d",
            ChronoUnit.DAYS);
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

    private Durations() {}

    /** The duration; null if the text is not one, is negative, or is too long to count in nanoseconds. */
    public static @Nullable Duration parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        Matcher simple = SIMPLE.matcher(plain.equals("0") ? "0s" : plain);
        try {
            Duration duration = simple.matches()
                    ? Duration.of(Long.parseLong(simple.group(1)), Objects.requireNonNull(UNITS.get(simple.group(2))))
                    : Duration.parse(plain);
            return duration.isNegative() || duration.compareTo(LONGEST) > 0 ? null : duration;
        } catch (DateTimeParseException | NumberFormatException | ArithmeticException e) {
            return null;
        }
    }
}
