package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnError;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A stream's steps run when it is consumed, and the scopes of the method that made it have ended by then. */
class LazyStreamTest extends Contract {
    private final Function<Consumer<String>, Stream<String>> rows =
            advise(new Function<Consumer<String>, Stream<String>>() {
                @Override
                @Finally("close")
                @OnError
                @DeferErrors
                @MuffleWarnings
                public Stream<String> apply(Consumer<String> step) {
                    return Stream.of("row").peek(step);
                }

                private void close() {
                    events.add("close");
                }
            });

    @Test
    void cleanUpComesBeforeTheFirstElement() {
        assertThat(rows.apply(events::add).toList()).containsExactly("row");
        assertThat(events).containsExactly("close", "row");
    }

    @Test
    void itsWarningsGoToTheHandlersOfWhoeverConsumesIt() {
        Stream<String> stream = rows.apply(Conditions::warn);

        assertThat(signalledBy(() -> stream.forEach(events::add))).containsExactly("row");
    }

    @Test
    void itsErrorsAreNeitherDeferredNorHandled() {
        Stream<String> stream = rows.apply(row -> Conditions.defer(failure));

        assertThatThrownBy(stream::toList).isSameAs(failure);
    }
}
