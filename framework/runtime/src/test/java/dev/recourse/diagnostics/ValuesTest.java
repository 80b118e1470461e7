package dev.recourse.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.ConditionLog;
import dev.recourse.Conditions;
import dev.recourse.annotation.Sensitive;
import dev.recourse.internal.diagnostics.Excerpts;
import dev.recourse.internal.text.SecretNames;
import dev.recourse.internal.text.Secrets;
import dev.recourse.internal.util.CallFrame;
import dev.recourse.internal.util.CallFrame.Argument;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    @Sensitive
    @Retention(RetentionPolicy.RUNTIME)
    @interface Personal {}

    record Login(
            String user,
            String password,
            @Sensitive int pin,
            @Personal String born) {}

    record Card(String number) {
        @Override
        public String toString() {
            return "a card";
        }
    }

    private static String shown(String name, Object value) {
        Argument argument = new Argument(name, value, false);
        return Excerpts.ofArgument(argument, new CallFrame(ValuesTest.class, "a()", List.of(argument)));
    }

    private static Secrets knowing(String name, Object value) {
        return new Secrets(SecretNames.DEFAULT).learn(List.of(new Argument(name, value, false)));
    }

    private static Object withText(Supplier<String> text) {
        record Odd(Supplier<String> text) {
            @Override
            public String toString() {
                return text.get();
            }
        }
        return new Odd(text);
    }

    @ParameterizedTest
    @CsvSource({"password, ***", "newPassword, ***", "API_KEY, ***", "x-auth-token, ***", "clientSecret, ***", "key, v"
    })
    void nameDecidesWhateverItsCaseAndPunctuation(String name, String expected) {
        assertThat(shown(name, "v")).isEqualTo(expected);
    }

    @Test
    void ordinaryValuesLookAsJavaPrintsThem() {
        assertThat(shown("a", null)).isEqualTo("null");
        assertThat(shown("a", new int[] {1, 2})).isEqualTo("[1, 2]");
        assertThat(shown("a", Optional.of(List.of("x\ny")))).isEqualTo("Optional[[x\\ny]]");
        assertThat(shown("a", new TreeMap<>(Map.of(1, true, 2, 'c')))).isEqualTo("{1=true, 2=c}");
    }

    @Test
    void secretsInsideRecordsAndMapsAreMaskedAndLearnt() {
        List<Object> nested = List.of(new Login("ada", "hunter2", 4711, "1815"), Map.of("token", "two words"));

        assertThat(shown("a", nested)).isEqualTo("[Login[user=ada, password=***, pin=***, born=***], {token=***}]");
        assertThat(knowing("a", new Object[] {nested}).line("ada hunter2 4711 1815 two words"))
                .isEqualTo("ada *** *** *** ***");
    }

    @Test
    void recordThatHidesItsComponentsIsNotTakenApart() {
        assertThat(shown("a", new Card("4111"))).isEqualTo("a card");
    }

    @Test
    void secretIsFoundInTheFormsThatItIsPrintedIn() {
        assertThat(knowing("secret", "abcd".toCharArray()).line("abcd [a, b, c, d] a"))
                .isEqualTo("*** *** a");
        assertThat(knowing("secret", new byte[] {65, 66}).line("AB [65, 66] 65"))
                .isEqualTo("*** *** 65");
        assertThat(knowing("secrets", List.of(" abcd ", new Card("4111"))).line("abcd, 4111"))
                .isEqualTo("***, ***");
        assertThat(knowing("tokens", List.of(true, "")).line("true")).isEqualTo("true");
    }

    @Test
    void overlappingSecretsLeaveNothingOver() {
        assertThat(knowing("secrets", List.of("abcde", "defgh", "xxxx")).line("abcdefgh xxxxx"))
                .isEqualTo("*** ***");
    }

    @Test
    void shortSecretIsMaskedOnlyAsAWordOfItsOwn() {
        assertThat(knowing("secret", "cat").line("cat cats a(cat) scat cat")).isEqualTo("*** cats a(***) scat ***");
        assertThat(knowing("secret", "cat").line("scat")).isEqualTo("scat");
        assertThat(knowing("secret", "cats").line("bobcats")).isEqualTo("bob***");
    }

    @Test
    void valueAfterASecretNameIsMaskedInAnyText() {
        assertThat(knowing("a", 1).line("db?user=ada&password=x1&b=2 User{api-key='a b', token=} secret=\"cut"))
                .isEqualTo("db?user=ada&password=***&b=2 User{api-key=***, token=} secret=***");
    }

    @Test
    void cutNeverLeavesTheStartOfASecretOrHalfACharacter() {
        Secrets secrets = knowing("secret", "hunter2");

        assertThat(secrets.mask("ab hunter2 cd", 4)).isEqualTo("ab ***...");
        assertThat(secrets.mask("a\uD83D\uDE00b", 2)).isEqualTo("a...");
        assertThat(secrets.mask("abcd", 4)).isEqualTo("abcd");
        assertThat(knowing("secret", "s".repeat(5_000)).line("s".repeat(5_000))).isEqualTo("***...");
    }

    @Test
    void hugeValuesAreCutWithoutBeingRead() {
        assertThat(shown("a", "x".repeat(10_000_000))).isEqualTo("x".repeat(200) + "...");
        assertThat(shown("a", Collections.nCopies(Integer.MAX_VALUE, 0))).isEqualTo("[" + "0, ".repeat(20) + "...]");
        assertThat(shown("a", Collections.nCopies(20, 0))).isEqualTo("[" + "0, ".repeat(19) + "0]");
    }

    @Test
    void searchForSecretsEndsAfterAHundredParts() {
        List<String> many = IntStream.range(0, 200).mapToObj(i -> "s" + i).toList();

        assertThat(knowing("secrets", many).texts()).hasSize(100);
        assertThat(knowing("secrets", List.of(many, many.subList(150, 160))).texts())
                .hasSize(99);
        assertThat(knowing("secrets", many.stream().collect(Collectors.toMap(s -> s, s -> s)))
                        .texts())
                .hasSize(50);
    }

    @Test
    void collectionOfAnotherLibraryIsNotLoadedInSearchOfSecrets() {
        AtomicInteger loads = new AtomicInteger();
        List<String> lazy = new AbstractList<>() {
            @Override
            public String get(int index) {
                return "loaded";
            }

            @Override
            public int size() {
                return loads.incrementAndGet();
            }
        };

        assertThat(knowing("orders", lazy).texts()).isEmpty();
        assertThat(loads).hasValue(0);
    }

    @Test
    void cyclesEnd() {
        List<Object> list = new ArrayList<>();
        list.add(Map.of("k", list));
        Object[] self = new Object[1];
        self[0] = withText(() -> "again " + self[0]);

        assertThat(shown("a", list)).isEqualTo("[{k=[{k=[...]}]}]");
        assertThat(shown("a", self[0])).isEqualTo("<Odd failed with StackOverflowError>");
    }

    @Test
    void failingToStringIsNamedAndTheOriginalErrorStillArrives() {
        Object broken = withText(() -> Conditions.stop("no text"));
        var error = new IOException();

        assertThat(shown("a", broken)).isEqualTo("<Odd failed with ConditionException>");
        assertThatThrownBy(() -> ConditionLog.of("").with("a", broken).call(() -> Failures.fail(error)))
                .isSameAs(error)
                .hasNoSuppressedExceptions();
    }
}
