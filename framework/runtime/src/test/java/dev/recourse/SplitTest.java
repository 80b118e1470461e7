package dev.recourse;

import static dev.recourse.PolicyFixtures.policy;
import static dev.recourse.PolicyFixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.internal.util.Unchecked;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.sql.SQLException;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SplitTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final List<Integer> stored = new ArrayList<>();
    private final List<List<Integer>> parts = new ArrayList<>();
    private final Split split = Split.intoChunksOf(4);

    /** All or nothing. It refuses a negative item. */
    private void write(List<Integer> part) {
        parts.add(part);
        for (int item : part) {
            if (item < 0) {
                throw new IllegalArgumentException("bad " + item);
            }
        }
        stored.addAll(part);
    }

    private long run(Integer... items) {
        return split.run(List.of(items), this::write);
    }

    @Test
    void goodItemsAreWrittenInChunks() {
        assertThat(run(1, 2, 3, 4, 5)).isEqualTo(5);
        assertThat(run()).isZero();
        assertThat(parts).containsExactly(List.of(1, 2, 3, 4), List.of(5));
    }

    @Test
    void aHandlerHearsOfEachBadItemOnceWithItsPlaceAndRestarts() {
        List<String> heard = new ArrayList<>();

        long written = Handlers.on(Exception.class, error -> {
                    FailedItem item = FailedItem.current().orElseThrow();
                    heard.add(item.index() + " " + item.value() + " " + Restarts.available());
                    return Resolution.skip();
                })
                .call(() -> run(1, -2, 3, 4, 5, -6));

        assertThat(heard).containsExactly("1 -2 [skip, retry, replace]", "5 -6 [skip, retry, replace]");
        assertThat(stored).containsExactly(1, 3, 4, 5);
        assertThat(written).isEqualTo(4);
        assertThat(FailedItem.current()).isEmpty();
    }

    @Test
    void ifNobodyDecidesTheSameErrorLeavesWithItsIndex() {
        var error = new ParseException("bad", 0);

        Throwable thrown = catchThrowable(() -> split.run(Stream.of(1, 2, 3, 4, 5, 6, 7), part -> {
            if (part.contains(6)) {
                throw error;
            }
            write(part);
        }));

        assertThat(thrown).isSameAs(error);
        assertThat(error.getSuppressed())
                .extracting(Throwable::getMessage)
                .containsExactly("The error arose for the item at index 5.");
        assertThat(stored).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void aReplacementTakesTheItemsPlaceAndCanFailInTurn() {
        Handlers.on(
                        Exception.class,
                        error -> Resolution.restart(
                                "replace",
                                (int) FailedItem.current().orElseThrow().value() + 1))
                .run(() -> run(7, -2, 8));

        assertThat(stored).containsExactly(7, 0, 8);
    }

    @Test
    void retryRunsTheLoneItemAgain() {
        policy().when("error", "retry=2", "skip").run(() -> run(-1));

        assertThat(parts).hasSize(3);
    }

    @Test
    void theSkipLimitAndTheCountOfDroppedErrorsAreForTheWholeCall() {
        assertThatThrownBy(() -> policy().when("error", "skip=2").run(() -> run(-1, 2, 3, 4, -5, 6, 7, 8, -9, 10)))
                .hasMessage("bad -9");

        assertThat(stored).containsExactly(2, 3, 4, 6, 7, 8);
        assertThat(log.lines()).singleElement().asString().contains("dropped 2 errors");
    }

    @Test
    void exitEndsTheWholeCall() {
        policy().when("error", "exit").run(() -> run(1, -2, 3, 4, 5));

        assertThat(stored).containsExactly(1);
    }

    @Test
    void deferKeepsTheGoodItemsAndReportsTheRest() {
        assertThatThrownBy(() -> Conditions.deferErrors(
                        () -> policy().when("error", "defer").run(() -> run(-1, 2, -3))))
                .hasMessage("2 errors occurred:\n  - bad -1\n  - bad -3");
        assertThat(stored).containsExactly(2);
    }

    @Test
    void warningsAndMessagesCountOnceAndOnlyForWhatWasWritten() {
        Outcome<Long> outcome = Conditions.capture(() -> policy().when("error", "log", "skip")
                .call(() -> split.run(List.of(1, -2, 3), part -> {
                    part.forEach(item -> Conditions.warn("odd " + item));
                    part.forEach(item -> Conditions.inform("saw " + item));
                    write(part);
                })));

        assertThat(texts(outcome)).containsExactly("odd 1", "saw 1", "odd 3", "saw 3");
        assertThat(log.lines()).singleElement().asString().contains("bad -2");
    }

    @Test
    void whatAPartDefersCountsOnlyIfItIsWritten() {
        assertThatThrownBy(() -> Conditions.deferErrors(() -> policy().when(IllegalArgumentException.class, Step.skip())
                        .run(() -> split.run(List.of(1, -2, 3), part -> {
                            part.forEach(item -> Conditions.defer("late " + item));
                            write(part);
                        }))))
                .hasMessage("2 errors occurred:\n  - late 1\n  - late 3");
    }

    @Test
    void aWarningThatWillBeAnErrorFailsItsItemBeforeTheWrite() {
        policy().when("error", "skip")
                .run(() -> Conditions.warningsAsErrors(() -> split.run(List.of(1, 2, 3), part -> {
                    if (part.contains(2)) {
                        Conditions.warn("odd");
                    }
                    write(part);
                })));

        assertThat(stored).containsExactly(1, 3);
    }

    @Test
    void aRestartInsideThePartCanStillBeChosenForALoneItem() {
        Handlers.on(Exception.class, error -> Resolution.useValue(0))
                .run(() -> split.run(
                        List.of(1, -2, 3),
                        part -> write(part.stream()
                                .map(item -> item > 0
                                        ? item
                                        : Conditions.recoverable(Integer.class, new ArithmeticException()))
                                .toList())));

        assertThat(stored).containsExactly(1, 0, 3);
    }

    static Stream<Exception> outages() {
        return Stream.of(
                new IOException(),
                new IllegalStateException(new SocketTimeoutException()),
                new TimeoutException(),
                new SQLException("lost", "08006"),
                new CancellationException());
    }

    @ParameterizedTest
    @MethodSource("outages")
    void whatIsNoItemsFaultLeavesAfterOneCallWhateverThePolicy(Exception outage) {
        for (String step : List.of("skip", "retry", "exit")) {
            parts.clear();
            assertThatThrownBy(() -> policy().when("error", step).run(() -> failing(split, outage)))
                    .isSameAs(outage);
            assertThat(parts).hasSize(1);
        }
    }

    @Test
    void onAndExceptAdjustWhatIsSplitFor() {
        Policy skipping = policy().when("error", "skip");

        assertThat(skipping.call(
                        () -> failing(split.on(IOException.class), new UncheckedIOException(new IOException()))))
                .isZero();
        assertThatThrownBy(() -> skipping.run(() -> failing(split.on(IOException.class), new ArithmeticException())))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() ->
                        skipping.run(() -> failing(split.except(ArithmeticException.class), new ArithmeticException())))
                .isInstanceOf(ArithmeticException.class);
    }

    private long failing(Split how, Exception error) {
        return how.run(List.of(1, 2, 3), part -> {
            parts.add(part);
            throw Unchecked.rethrow(error);
        });
    }

    @Test
    void itemsThatFailOnlyTogetherAreAllWritten() {
        long written = Split.intoChunksOf(100).run(IntStream.range(0, 500).boxed(), part -> {
            if (part.size() > 10) {
                throw new IllegalArgumentException("too large");
            }
            write(part);
        });

        assertThat(written).isEqualTo(500);
        assertThat(stored).hasSize(500).isSorted();
    }

    @Test
    void itReadsNoFurtherAheadThanOneChunk() {
        AtomicInteger read = new AtomicInteger();

        split.run(
                Stream.generate(read::incrementAndGet).limit(50),
                part -> assertThat(read.get() - part.get(0)).isLessThan(4));

        assertThat(read).hasValue(50);
    }

    @Test
    void aChunkSizeBelowOneIsRefused() {
        assertThatThrownBy(() -> Split.intoChunksOf(0)).hasMessage("chunkSize must be at least 1, but is 0.");
    }
}
