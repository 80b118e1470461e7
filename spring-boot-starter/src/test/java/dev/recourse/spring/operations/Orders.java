package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.WarningsAsErrors;
import dev.recourse.spring.ViolationException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Mono;

/** Routes that work on both web stacks. */
@RestController
class Orders {
    record Backordered(String message) implements Warning {}

    @ResponseStatus(HttpStatus.GONE)
    static class Withdrawn extends RuntimeException {
        Withdrawn(Throwable cause) {
            super(cause);
        }
    }

    // tag::route
    @GetMapping("/orders")
    @DeferErrors
    public String check(@RequestParam List<Integer> quantities) {
        for (int quantity : quantities) {
            if (quantity < 1) {
                Conditions.defer(quantity + " is not a quantity");
            } else if (quantity > 100) {
                Conditions.warn(new Backordered("Only 100 of " + quantity + " are in stock"));
            }
        }
        return "accepted";
    }
    // end::route

    @PostMapping("/note")
    public void note(@RequestBody String text) {
        Conditions.warn("got " + text.length());
    }

    @GetMapping("/hops")
    @DeferErrors
    public Mono<String> hops() {
        Conditions.warn("at once");
        return Mono.delay(Duration.ofMillis(1)).map(tick -> {
            Conditions.warn("on a timer");
            Conditions.defer("late error");
            return "done";
        });
    }

    @GetMapping("/failing")
    @MuffleMessages
    public Mono<String> failing() {
        return Mono.delay(Duration.ofMillis(1)).then(Mono.error(new IllegalStateException("broken")));
    }

    @GetMapping("/mixed")
    @DeferErrors
    @WarningsAsErrors
    public void mixed() throws SQLException {
        Conditions.defer(new SQLException("table ORDERS_2 is locked"));
        Conditions.defer(new NumberFormatException("not a number"));
        Conditions.defer(new WarningException(new Backordered("late")));
        Conditions.defer(new ViolationException("lines[0].name", "must not be \"<b>\"\n", null));
    }

    @GetMapping("/login")
    @DeferErrors
    public void login(@RequestParam String password) {
        Conditions.warn("weak: " + password);
        Conditions.defer("refused: " + password);
    }

    @GetMapping("/limit")
    @DeferErrors(max = 1)
    public void limit() {
        Conditions.defer("first");
        Conditions.defer("second");
    }

    @GetMapping("/wrapped/{how}")
    public void wrapped(@PathVariable String how) {
        DeferredErrorsException errors = errors();
        throw switch (how) {
            case "status" -> new ResponseStatusException(HttpStatus.CONFLICT, "taken", errors);
            case "annotated" -> new Withdrawn(errors);
            default -> new IllegalStateException("inside", new CompletionException(errors));
        };
    }

    @GetMapping("/later")
    public Mono<String> later() {
        return Mono.delay(Duration.ofMillis(1)).then(Mono.error(Orders::errors));
    }

    @GetMapping("/ordinary")
    @DeferErrors
    public void ordinary() {
        Conditions.defer("first");
        throw new IllegalStateException("broken");
    }

    @GetMapping("/warn")
    @MuffleWarnings(matching = "quiet")
    public void warn(@RequestParam String text, @RequestParam(defaultValue = "1") int times) {
        for (int i = 0; i < times; i++) {
            Conditions.warn(text);
        }
        Conditions.inform("a message");
        LoggerFactory.getLogger("com.acme.Client").warn("for the log only");
    }

    static DeferredErrorsException errors() {
        return catchThrowableOfType(
                DeferredErrorsException.class, () -> Conditions.deferErrors(() -> Conditions.defer("bad")));
    }
}
