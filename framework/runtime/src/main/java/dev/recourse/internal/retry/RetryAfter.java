package dev.recourse.internal.retry;

import dev.recourse.internal.engine.Reporter;
import dev.recourse.internal.util.Causes;
import dev.recourse.internal.util.TypeNames;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code Retry-After} header from the errors of Spring's HTTP clients, which need not be on the class path. */
final class RetryAfter {
    private static final TypeNames BLOCKING =
            new TypeNames("org.springframework.web.client.RestClientResponseException");
    private static final TypeNames REACTIVE =
            new TypeNames("org.springframework.web.reactive.function.client.WebClientResponseException");

    /** The date of HTTP, and the two obsolete forms that a client must still take. */
    private static final List<DateTimeFormatter> DATES = List.of(
            DateTimeFormatter.RFC_1123_DATE_TIME,
            DateTimeFormatter.ofPattern("EEEE, dd-MMM-yy HH:mm:ss 'GMT'", Locale.US)
                    .withZone(ZoneOffset.UTC),
            DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss yyyy", Locale.US).withZone(ZoneOffset.UTC));

    private RetryAfter() {}

    /** The wait that the error or a cause asks for, which is negative for a date in the past; null if there is no valid one. */
    static @Nullable Duration askedBy(Throwable error, Instant now) {
        Throwable response = Causes.find(error, link -> BLOCKING.test(link) || REACTIVE.test(link));
        String header = response == null ? null : headerOf(response);
        return header == null ? null : parse(header.strip(), now);
    }

    private static @Nullable String headerOf(Throwable response) {
        try {
            Method getter =
                    response.getClass().getMethod(BLOCKING.test(response) ? "getResponseHeaders" : "getHeaders");
            Object headers = getter.invoke(response);
            return headers == null
                    ? null
                    : (String) getter.getReturnType()
                            .getMethod("getFirst", String.class)
                            .invoke(headers, "Retry-After");
        } catch (ReflectiveOperationException e) {
            Reporter.INSTANCE.failed("Reading Retry-After", e);
            return null;
        }
    }

    static @Nullable Duration parse(String header, Instant now) {
        if (header.matches("[0-9]+")) {
            return Duration.ofSeconds(new BigInteger(header)
                    .min(BigInteger.valueOf(Long.MAX_VALUE))
                    .longValue());
        }
        return DATES.stream()
                .flatMap(format -> Stream.ofNullable(date(header, format)))
                .findFirst()
                .map(date -> Duration.between(now, date))
                .orElse(null);
    }

    private static @Nullable Instant date(String header, DateTimeFormatter format) {
        try {
            return format.parse(header, Instant::from);
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
