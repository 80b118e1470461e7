package dev.recourse.aspects.internal.plan;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.recourse.internal.util.Unchecked;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/** A service that notes what ran. */
abstract class Recording {
    final List<String> events = new ArrayList<>();

    /** Throws anything, declared or not. */
    @SuppressWarnings("DoNotCallSuggester") // Throwing is what it is called for.
    static String raise(Throwable failure) {
        throw Unchecked.rethrow(failure);
    }

    /** What the runtime logs during an action, each entry as its level and text. */
    static List<String> logged(Runnable action) {
        Logger logger = (Logger) LoggerFactory.getLogger("dev.recourse");
        ListAppender<ILoggingEvent> appender = new ListAppender<>();
        appender.start();
        logger.addAppender(appender);
        try {
            action.run();
        } finally {
            logger.detachAppender(appender);
        }
        return appender.list.stream()
                .map(event -> event.getLevel() + " " + event.getFormattedMessage())
                .toList();
    }
}
