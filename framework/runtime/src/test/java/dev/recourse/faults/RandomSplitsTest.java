package dev.recourse.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.FailedItem;
import dev.recourse.Handlers;
import dev.recourse.Resolution;
import dev.recourse.Split;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RandomSplitsTest {
    enum Hint {
        NONE,
        RIGHT,
        WRONG
    }

    private final List<Integer> stored = new ArrayList<>();
    private final List<Object> reported = new ArrayList<>();
    private int calls;

    private void split(int items, int chunkSize, Set<Integer> bad, Hint hint, Random random) throws SQLException {
        stored.clear();
        reported.clear();
        calls = 0;
        Handlers.on(SQLException.class, error -> {
                    reported.add((int) FailedItem.current().orElseThrow().index());
                    return Resolution.skip();
                })
                .run(() -> Split.intoChunksOf(chunkSize)
                        .run(IntStream.range(0, items).boxed(), part -> {
                            calls++;
                            assertThat(part.size()).isBetween(1, chunkSize);
                            int good = (int) part.stream()
                                    .takeWhile(item -> !bad.contains(item))
                                    .count();
                            if (good < part.size()) {
                                throw hint == Hint.NONE
                                        ? new SQLException("bad", "23505")
                                        : new BatchUpdateException(
                                                "bad",
                                                "23505",
                                                new int[hint == Hint.RIGHT ? good : random.nextInt(2 * part.size())]);
                            }
                            stored.addAll(part);
                        }));
    }

    @ParameterizedTest
    @EnumSource
    void eachItemIsWrittenOrReportedOnceAndInOrder(Hint hint) throws SQLException {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int items = random.nextInt(200);
            double rate = List.of(0.01, 0.1, 0.5, 1.0).get(seed % 4);
            List<Integer> bad = IntStream.range(0, items)
                    .filter(item -> random.nextDouble() < rate)
                    .boxed()
                    .toList();

            split(items, 1 + random.nextInt(80), Set.copyOf(bad), hint, random);

            assertThat(reported).as("seed %d", seed).isEqualTo(bad);
            assertThat(stored)
                    .as("seed %d", seed)
                    .isEqualTo(IntStream.range(0, items)
                            .filter(item -> !bad.contains(item))
                            .boxed()
                            .toList());
            assertThat(calls).as("seed %d", seed).isLessThanOrEqualTo(2 * items + 10);
        }
    }

    @ParameterizedTest
    @CsvSource({"NONE, 13", "RIGHT, 4"})
    void oneBadItemInAThousandTakesAFewCalls(Hint hint, int most) throws SQLException {
        split(1000, 1000, Set.of(900), hint, new Random(1));

        assertThat(calls).isLessThanOrEqualTo(most);
    }
}
