package dev.recourse.diagnostics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.ConditionContext;
import dev.recourse.Conditions;
import dev.recourse.Occurrence;
import dev.recourse.Outcome;
import dev.recourse.PrintedLine;
import dev.recourse.StandardOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StandardOutputTest {
    private final PrintStream realOut = System.out;
    private final PrintStream realErr = System.err;
    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
    private final PrintStream terminal = new PrintStream(shown, true, ISO_8859_1);

    @BeforeEach
    void watchTheStreams() {
        System.setOut(terminal);
        System.setErr(terminal);
    }

    @AfterEach
    void restoreTheStreams() {
        System.setOut(realOut);
        System.setErr(realErr);
    }

    private static List<String> texts(Outcome<?> outcome) {
        return outcome.occurrences().stream().map(Occurrence::message).toList();
    }

    @Test
    void printedLinesBecomeMessagesInOrderWithOtherConditions() {
        // tag::capture
        Outcome<Integer> outcome = StandardOutput.capture(() -> {
            System.out.println("reading");
            Conditions.warn("odd row");
            System.err.println("slow");
            return 7;
        });
        // end::capture

        assertThat(outcome.value()).isEqualTo(7);
        assertThat(texts(outcome)).containsExactly("reading", "odd row", "slow");
        assertThat(outcome.messages())
                .containsExactly(new PrintedLine("reading", false), new PrintedLine("slow", true));
        assertThat(outcome.occurrences().get(0).call().getFileName()).isEqualTo("StandardOutputTest.java");
        assertThat(shown.size()).isZero();
        assertThat(List.of(System.out, System.err)).containsOnly(terminal);
    }

    private static void printInEveryWay() {
        System.out.print('é');
        System.out.print(new char[] {'ü'});
        System.out.print(List.of("ö"));
        System.out.printf("%s%d", "ß", 1);
        System.out.write('!');
        System.out.write(new byte[] {'a', 'b', 'c'}, 1, 1);
        System.out.print("\r\n\n");
    }

    @Test
    void everyWayOfPrintingIsCaptured() {
        assertThat(texts(StandardOutput.capture(StandardOutputTest::printInEveryWay)))
                .containsExactly("éü[ö]ß1!b", "");
    }

    @Test
    void otherThreadsPrintAsUsualInTheStreamsOwnCharset() {
        Runnable task = StandardOutputTest::printInEveryWay;

        Outcome<Void> outcome = StandardOutput.capture(() -> {
            CompletableFuture.runAsync(ConditionContext.capture().wrap(task)).join();
        });

        assertThat(outcome.occurrences()).isEmpty();
        assertThat(shown.toString(ISO_8859_1)).isEqualTo("éü[ö]ß1!b\r\n\n");
    }

    @Test
    void unfinishedLinesAreKeptWhenTheBlockFails() {
        Outcome<Object> outcome = StandardOutput.capture(() -> {
            System.out.print("half");
            System.err.print("way");
            return Failures.fail(new IOException("gone"));
        });

        assertThat(texts(outcome)).containsExactly("half", "way", "gone");
        assertThat(System.out).isSameAs(terminal);
    }

    @Test
    void innermostCaptureTakesTheLineAndTheOuterGoesOn() {
        Outcome<Outcome<Void>> outer = StandardOutput.capture(() -> {
            Outcome<Void> inner = StandardOutput.capture(() -> System.out.println("inner"));
            System.out.println("outer");
            return inner;
        });

        assertThat(texts(outer)).containsExactly("outer");
        assertThat(texts(outer.value())).containsExactly("inner");
    }

    @Test
    void endlessLineIsSplitBetweenCharacters() {
        byte[] noText = new byte[9_000];
        Arrays.fill(noText, (byte) 0x80);

        assertThat(texts(StandardOutput.capture(() -> System.out.print("a".repeat(8_191) + "é" + "b".repeat(8_193)))))
                .containsExactly("a".repeat(8_191) + "é", "b".repeat(8_192), "b");
        assertThat(texts(StandardOutput.capture(() -> System.out.writeBytes(noText))))
                .extracting(String::length)
                .containsExactly(8_195, 805);
    }

    @Test
    void streamThatSomebodyElseHasSetMeanwhileStays() {
        StandardOutput.capture(() -> System.setOut(realOut));

        assertThat(System.out).isSameAs(realOut);
    }
}
