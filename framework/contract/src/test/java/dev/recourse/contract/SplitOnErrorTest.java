package dev.recourse.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.FailedItem;
import dev.recourse.Handlers;
import dev.recourse.Policies;
import dev.recourse.Policy;
import dev.recourse.Registration;
import dev.recourse.Resolution;
import dev.recourse.Step;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.annotation.WithMessage;
import java.io.IOException;
import java.text.ParseException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.annotation.Transactional;

class SplitOnErrorTest extends Contract {
    interface Parser<R> {
        R parse(String unit, List<String> cells) throws Exception;
    }

    private static final List<String> CELLS = List.of("1", "x", "3", "4", "5");

    private static Registration policy;

    @BeforeAll
    static void definePolicy() {
        policy = Policies.register(Policy.define("lenient").when(NumberFormatException.class, Step.skip()));
    }

    @AfterAll
    static void removePolicy() {
        policy.close();
    }

    private static List<Integer> numbers(List<String> cells) {
        return cells.stream().map(Integer::valueOf).toList();
    }

    @Test
    void theListsOfThePartsAreJoinedAndOtherArgumentsPassUnchanged() throws Exception {
        Parser<List<String>> parser = advise(new Parser<List<String>>() {
            @Override
            @SplitOnError(chunkSize = 2)
            @UsePolicy("lenient")
            public List<String> parse(String unit, List<String> cells) {
                assertThat(cells).hasSizeBetween(1, 2);
                return numbers(cells).stream().map(number -> number + unit).toList();
            }
        });

        assertThat(parser.parse("m", CELLS)).containsExactly("1m", "3m", "4m", "5m");
        assertThat(parser.parse("m", List.of())).isEmpty();
        assertThatThrownBy(() -> parser.parse("m", null)).hasMessageContaining("the list is null");
    }

    @Test
    void countsAreSummed() {
        ToIntFunction<List<String>> ints = advise(new ToIntFunction<List<String>>() {
            @Override
            @SplitOnError
            public int applyAsInt(List<String> cells) {
                return numbers(cells).size();
            }
        });
        ToLongFunction<List<String>> longs = advise(new ToLongFunction<List<String>>() {
            @Override
            @SplitOnError
            public long applyAsLong(List<String> cells) {
                return numbers(cells).size();
            }
        });

        assertThat(choosing(Resolution.skip(), () -> ints.applyAsInt(CELLS))).isEqualTo(4);
        assertThat(choosing(Resolution.restart("replace", "2"), () -> longs.applyAsLong(CELLS)))
                .isEqualTo(5);
        assertThatThrownBy(() -> choosing(Resolution.restart("replace", 2), () -> longs.applyAsLong(CELLS)))
                .hasMessageContainingAll("replace", "String");
    }

    @Test
    void theMethodsOwnHandlerIsAskedBeforeTheCallers() {
        Consumer<List<String>> parser = advise(new Consumer<List<String>>() {
            @Override
            @SplitOnError
            @OnCondition("own")
            @Finally("end")
            public void accept(List<String> cells) {
                numbers(cells);
            }

            void own(NumberFormatException error) {
                events.add("own " + FailedItem.current().orElseThrow().index());
            }

            void end() {
                events.add("end");
            }
        });

        Handlers.on(Exception.class, error -> {
                    events.add("caller " + FailedItem.current().orElseThrow().value());
                    return Resolution.skip();
                })
                .run(() -> parser.accept(CELLS));

        assertThat(events).containsExactly("own 1", "caller x", "end");
    }

    @Test
    void theMethodsExitingHandlerGetsTheWholeList() throws Exception {
        Parser<List<String>> parser = advise(new Parser<List<String>>() {
            @Override
            @SplitOnError
            @OnError("fallback")
            public List<String> parse(String unit, List<String> cells) {
                numbers(cells).forEach(number -> events.add(number + unit));
                return List.of();
            }

            List<String> fallback(String unit, List<String> cells) {
                return cells;
            }
        });

        assertThat(parser.parse("m", CELLS)).isEqualTo(CELLS);
        assertThat(events).containsExactly("1m");
    }

    @Test
    void conditionsOfAPartCountOnceIfItSucceeds() {
        Consumer<List<String>> parser = advise(new Consumer<List<String>>() {
            @Override
            @SplitOnError
            @WithMessage(text = "begun")
            public void accept(List<String> cells) {
                cells.forEach(Conditions::warn);
                numbers(cells);
            }
        });

        assertThat(choosing(Resolution.skip(), () -> signalledBy(() -> parser.accept(CELLS))))
                .containsExactly("begun", "1", "3", "4", "5");
    }

    @Test
    void aRetryIsForOutagesAndRepeatsOnlyItsPart() throws Exception {
        Parser<List<Integer>> parser = advise(new Parser<List<Integer>>() {
            @Override
            @SplitOnError(chunkSize = 1)
            @RetryOnError
            @UsePolicy("lenient")
            public List<Integer> parse(String unit, List<String> cells) throws IOException {
                events.addAll(cells);
                if (events.size() == 3) {
                    throw new IOException("busy");
                }
                return numbers(cells);
            }
        });

        assertThat(parser.parse("m", CELLS)).containsExactly(1, 3, 4, 5);
        assertThat(events).containsExactly("1", "x", "3", "3", "4", "5");
    }

    @Test
    void aRetryThatNamesTheErrorOfAnItemRetriesItToo() {
        Consumer<List<String>> parser = advise(new Consumer<List<String>>() {
            @Override
            @SplitOnError(chunkSize = 1)
            @RetryOnError(attempts = 2, on = NumberFormatException.class)
            @UsePolicy("lenient")
            public void accept(List<String> cells) {
                events.addAll(cells);
                numbers(cells);
            }
        });

        parser.accept(CELLS);

        assertThat(events).containsExactly("1", "x", "x", "3", "4", "5");
    }

    @Test
    @Tag("boot")
    void eachPartHasItsTransactionWhichACheckedErrorRollsBack() throws Exception {
        Ledger ledger = new Ledger(Boot.context());
        Parser<Integer> parser = advise(new Parser<Integer>() {
            @Override
            @SplitOnError
            @Transactional
            public Integer parse(String unit, List<String> cells) throws ParseException {
                cells.forEach(ledger::write);
                if (cells.contains("x")) {
                    throw new ParseException("x", 0);
                }
                return cells.size();
            }
        });

        assertThatThrownBy(() -> parser.parse("m", CELLS)).isInstanceOf(ParseException.class);

        assertThat(ledger.entries()).containsExactly("1");
    }
}
