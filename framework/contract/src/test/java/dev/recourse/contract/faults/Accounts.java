package dev.recourse.contract.faults;

import static java.util.stream.Collectors.joining;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import dev.recourse.Condition;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Occurrence;
import dev.recourse.Outcome;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** The failures of one program, and those of which somebody has been told. It takes the log until it is closed. */
final class Accounts extends AppenderBase<ILoggingEvent> implements AutoCloseable {
    final List<Throwable> raised = new ArrayList<>();
    final Set<Throwable> told = new HashSet<>();
    private final Logger logger = (Logger) LoggerFactory.getLogger("dev.recourse");

    Accounts() {
        start();
        logger.setAdditive(false);
        logger.addAppender(this);
    }

    /** Whoever gets an error also gets all that it carries. */
    void tell(Object condition) {
        Set<Throwable> found = new HashSet<>();
        collect(condition, found);
        told.addAll(found);
    }

    private static void collect(Object condition, Set<Throwable> found) {
        if (condition instanceof Throwable error && found.add(error)) {
            carriedBy(error).forEach(carried -> collect(carried, found));
        }
    }

    /** Entries of a logging scope do not count: it sees every error, and would hide a later loss. */
    @Override
    protected void append(ILoggingEvent event) {
        String text = event.getFormattedMessage();
        if (event.getThrowableProxy() instanceof ThrowableProxy proxy
                && (text.contains("could not be passed on") || text.contains("recovered from"))) {
            read(proxy.getThrowable());
        }
    }

    /** The log may get a copy, whose message ends with that of the original. */
    private void read(Throwable logged) {
        raised.stream()
                .filter(error -> headline(logged).endsWith(": " + error.getMessage()))
                .forEach(told::add);
        Stream.concat(Stream.of(logged.getSuppressed()), Stream.ofNullable(logged.getCause()))
                .forEach(this::read);
    }

    @Override
    public void close() {
        logger.detachAppender(this);
        logger.setAdditive(true);
    }

    /** A value or condition in words that do not depend on the mode. */
    static String describe(Object thing) {
        if (thing instanceof Throwable error) {
            return headline(error) + carriedBy(error).map(Accounts::headline).collect(joining(", ", " [", "]"));
        }
        if (thing instanceof Outcome<?> outcome) {
            return describe(outcome.value()) + " / " + describe(outcome.error()) + " / "
                    + outcome.occurrences().stream().map(Occurrence::message).toList();
        }
        if (thing instanceof Optional<?> optional) {
            return optional.map(Accounts::describe).orElse("empty");
        }
        return thing instanceof Condition condition ? condition.message() : String.valueOf(thing);
    }

    private static String headline(Throwable error) {
        return error.getClass().getSimpleName() + ": " + error.getMessage();
    }

    private static Stream<Throwable> carriedBy(Throwable error) {
        List<Throwable> carried = new ArrayList<>(List.of(error.getSuppressed()));
        Optional.ofNullable(error.getCause()).ifPresent(carried::add);
        if (error instanceof DeferredErrorsException deferred) {
            carried.addAll(deferred.errors());
        }
        return carried.stream();
    }
}
