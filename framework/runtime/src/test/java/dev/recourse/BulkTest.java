package dev.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.recourse.BulkSummary.Row;
import dev.recourse.PolicyFixtures.Note;
import dev.recourse.PolicyFixtures.Odd;
import dev.recourse.PolicyFixtures.Tick;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BulkTest {
    private final List<String> worked = new CopyOnWriteArrayList<>();

    private int parse(String text) {
        worked.add(text);
        return Integer.parseInt(text);
    }

    @Test
    void eachInputGetsOneOutcomeAndTheWorkRunsOnce() {
        Bulk<String, Integer> bulk = Bulk.map(Arrays.asList("1", "x", "3"), this::parse);

        assertThat(bulk.items())
                .extracting(Bulk.Item::index, Bulk.Item::input, Bulk.Item::failed)
                .containsExactly(tuple(0L, "1", false), tuple(1L, "x", true), tuple(2L, "3", false));
        assertThat(bulk.values()).containsExactly(1, 3);
        assertThat(bulk.failures()).containsExactly(bulk.items().get(1));
        assertThat(bulk.summary().failed()).isOne();
        assertThat(bulk.truncated()).isFalse();
        assertThat(worked).containsExactly("1", "x", "3");
    }

    @Test
    void nullInputsAndValuesAreKept() {
        assertThat(Bulk.map(Arrays.asList(null, "a"), text -> text).orElseThrow())
                .containsExactly(null, "a");
    }

    @Test
    void anErrorWithItsIndexIsStillCaughtByItsOwnClass() {
        Bulk<String, Integer> bulk = Bulk.map(List.of("1", "x", "y"), this::parse);

        NumberFormatException error = catchThrowableOfType(NumberFormatException.class, bulk::orElseThrow);

        assertThatThrownBy(bulk::orElseThrow).isSameAs(error).hasMessage("For input string: \"x\"");
        assertThat(error.getSuppressed())
                .extracting(Throwable::getMessage)
                .containsExactly("The error arose for the item at index 1.");
        assertThat(bulk.items().get(0).orElseThrow()).isOne();
    }

    @Test
    void atTheErrorLimitEverythingSoFarIsReported() {
        Bulk<String, Integer> bulk = Bulk.map(List.of("1", "x", "2", "y", "3"), 2, this::parse);

        assertThat(bulk.truncated()).isTrue();
        assertThat(bulk.values()).containsExactly(1, 2);
        assertThat(bulk.failures()).extracting(Bulk.Item::input).containsExactly("x", "y");
        assertThat(worked).hasSize(4);
        assertThat(Bulk.map(List.of("1", "x"), 1, this::parse).truncated()).isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bulk.map(List.of("1"), 0, this::parse))
                .withMessage("maxErrors must be at least 1, but is 0.");
    }

    @Test
    void anInterruptLeavesWithTheErrorsSoFar() {
        Fallible<String, Object> work = text -> text.isEmpty() ? Watcher.fail(new InterruptedException()) : parse(text);

        Throwable thrown = catchThrowable(() -> Bulk.map(List.of("x", "", "3"), work));

        assertThat(thrown).isInstanceOf(InterruptedException.class);
        assertThat(thrown.getSuppressed())
                .extracting(Throwable::getMessage)
                .containsExactly("1 error occurred:\n  - For input string: \"x\"");
        assertThatThrownBy(() -> Bulk.map(List.of("1", ""), work)).hasNoSuppressedExceptions();
    }

    @Test
    void aStreamWorksOnlyOnWhatIsAskedForAndClosesItsInputs() {
        Stream<String> endless = Stream.iterate(0, i -> i + 1)
                .map(i -> i == 2 ? "x" : i.toString())
                .onClose(() -> worked.add("closed"));

        try (Stream<Bulk.Item<String, Integer>> items = Bulk.stream(endless, this::parse)) {
            assertThat(worked).isEmpty();
            assertThat(items.filter(Bulk.Item::failed).findFirst().orElseThrow().index())
                    .isEqualTo(2);
        }

        assertThat(worked).containsExactly("0", "1", "x", "closed");
    }

    @Test
    void countingAStreamStillDoesTheWork() {
        assertThat(Bulk.stream(Stream.of("1", "2"), this::parse).count()).isEqualTo(2);
        assertThat(worked).containsExactly("1", "2");
    }

    @Test
    void indexesFollowTheInputsInAParallelStream() {
        Stream<Bulk.Item<Integer, Integer>> items =
                Bulk.stream(IntStream.range(0, 3000).boxed().parallel(), i -> i);

        assertThat(items.isParallel()).isTrue();
        assertThat(items.filter(item -> item.index() == item.outcome().value()).count())
                .isEqualTo(3000);
    }

    @Test
    void theSummaryCountsByKindAndType() {
        BulkSummary summary = Bulk.map(List.of(0, 1, 2), i -> {
                    Conditions.signal(new Tick("t" + i));
                    Conditions.inform(new Note("n" + i));
                    Conditions.inform("m" + i);
                    IntStream.range(0, i).forEach(unused -> Conditions.warn(new Odd("o" + i)));
                    Check.warn(() -> "w").ifTrue(i == 0);
                    return Check.stop(() -> "e").ifTrue(i == 2);
                })
                .summary();

        assertThat(summary.items()).isEqualTo(3);
        assertThat(summary.rows())
                .containsExactly(
                        new Row(Severity.ERROR, ConditionException.class, 1, 1, 2, "e"),
                        new Row(Severity.WARNING, Odd.class, 3, 2, 1, "o1"),
                        new Row(Severity.WARNING, Warning.class, 1, 1, 0, "w"),
                        new Row(Severity.MESSAGE, Message.class, 3, 3, 0, "m0"),
                        new Row(Severity.MESSAGE, Note.class, 3, 3, 0, "n0"),
                        new Row(Severity.OTHER, Tick.class, 3, 3, 0, "t0"));
    }

    @Test
    void theTableKeepsUsersTextAsText() {
        String forged = "100%s {}\nerror  Forged" + (char) 27;
        BulkSummary summary = Bulk.map(List.of(forged), text -> {
                    Conditions.warn("x".repeat(81));
                    return Conditions.stop(text);
                })
                .summary();

        assertThat(summary.rows().get(0).firstMessage()).isEqualTo(forged);
        assertThat(summary.toString().lines())
                .containsExactly(
                        "1 item, 1 failed",
                        "kind     type                count  items  first  message",
                        "error    ConditionException  1      1      0      100%s {}\\nerror  Forged\\" + "u001b",
                        "warning  Warning             1      1      0      " + "x".repeat(80) + "...");
    }

    @Test
    void withoutConditionsThereAreOnlyTotals() {
        assertThat(BulkSummary.of(Bulk.stream(Stream.of("1", "2"), this::parse)))
                .hasToString("2 items, 0 failed");
    }
}
