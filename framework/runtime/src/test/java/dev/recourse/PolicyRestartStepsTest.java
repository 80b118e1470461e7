package dev.recourse;

import static dev.recourse.PolicyFixtures.badRow;
import static dev.recourse.PolicyFixtures.policy;
import static dev.recourse.PolicyFixtures.restartable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.internal.restart.StandardRestarts;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyRestartStepsTest {
    private final IOException error = new IOException("bad");
    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void skipTakesThrownAndSignalledErrors() {
        Policy policy = policy().whenError(Step.skip());

        assertThat(policy.call(() -> badRow("bad"))).isEqualTo("skipped");
        assertThat(policy.call(() -> restartable(() -> Conditions.stop("bad")))).isEqualTo("skipped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"skip", "retry", "use-value=1", "restart=other", "defer", "to-warning", "to-message"})
    void aStepThatCannotActLeavesTheErrorAsItIs(String step) {
        Policy policy = policy().when("error", step);

        assertThatThrownBy(() -> policy.call(() -> Conditions.stop(error))).isSameAs(error);
        assertThatThrownBy(() -> policy.call(() -> Watcher.fail(error)))
                .isSameAs(error)
                .hasNoSuppressedExceptions();
    }

    @Test
    void afterAStepDeclinesTheNextOneRuns() {
        assertThat(policy().when("error", "restart=a", "restart=b", "skip").call(() -> badRow("bad")))
                .isEqualTo("skipped");
    }

    @Test
    void retryRunsTheCallAgainUntilItSucceeds() {
        String result = policy().whenError(Step.retry())
                .call(() -> restartable(() -> calls.incrementAndGet() < 3 ? Watcher.fail(error) : "done"));

        assertThat(result).isEqualTo("done");
        assertThat(calls).hasValue(3);
    }

    @ParameterizedTest
    @CsvSource({"retry,11", "restart=retry,11", "retry=1,2", "retry = 30,31"})
    void retryDeclinesAtItsLimit(String step, int expectedCalls) {
        assertThat(policy().when("error", step, "skip").call(this::alwaysFails)).isEqualTo("skipped");
        assertThat(calls).hasValue(expectedCalls);
    }

    @Test
    void eachCallHasItsOwnRetries() {
        policy().whenError(Step.retry(2), Step.skip()).run(() -> {
            alwaysFails();
            alwaysFails();
        });

        assertThat(calls).hasValue(6);
    }

    private String alwaysFails() {
        return restartable(() -> Watcher.fail(new IOException("call " + calls.incrementAndGet())));
    }

    @Test
    void useValueGivesTheValueToARestartableOrRecoverableCall() throws IOException {
        Policy policy = policy().whenError(Step.useValue("42"));

        assertThat(policy.call(() -> badRow("bad"))).isEqualTo("42");
        assertThat(policy.call(() -> Conditions.recoverable(String.class, error) + "!"))
                .isEqualTo("42!");
    }

    @Test
    void aValueFromCodeIsNeverConverted() {
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        policy().whenError(Step.useValue("42")).call(() -> Conditions.recoverable(int.class, error)))
                .withMessage(
                        "The restart useValue takes a value of type int, but got one of type String. Available: useValue.");
    }

    static Stream<Arguments> texts() {
        return Stream.of(
                Arguments.of("a=b", String.class, "a=b"),
                Arguments.of("", String.class, ""),
                Arguments.of("-1", byte.class, (byte) -1),
                Arguments.of("2", short.class, (short) 2),
                Arguments.of(" 3 ", int.class, 3),
                Arguments.of("4", Long.class, 4L),
                Arguments.of("0.5", float.class, 0.5f),
                Arguments.of("NaN", double.class, Double.NaN),
                Arguments.of("7", BigInteger.class, BigInteger.valueOf(7)),
                Arguments.of("1.50", BigDecimal.class, new BigDecimal("1.50")),
                Arguments.of("5", OptionalInt.class, OptionalInt.of(5)),
                Arguments.of("6", OptionalLong.class, OptionalLong.of(6)),
                Arguments.of("7", OptionalDouble.class, OptionalDouble.of(7)),
                Arguments.of("200ms", Duration.class, Duration.ofMillis(200)),
                Arguments.of("x", char.class, 'x'),
                Arguments.of("TRUE", boolean.class, true),
                Arguments.of("false", Boolean.class, false),
                Arguments.of("DAYS", TimeUnit.class, TimeUnit.DAYS));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void useValueTurnsTextIntoTheRestartsType(String text, Class<?> type, Object expected) throws IOException {
        Object value = policy().when("error", "use-value=" + text).call(() -> Conditions.recoverable(type, error));

        assertThat(value).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(classes = {int.class, boolean.class, char.class, Duration.class, TimeUnit.class})
    void textThatIsNoValueFailsAndKeepsTheError(Class<?> type) {
        assertThatThrownBy(
                        () -> policy().when("error", "use-value=many").call(() -> Conditions.recoverable(type, error)))
                .hasMessage("The restart useValue takes a value of type " + type.getSimpleName()
                        + ", and the text of use-value is not one. Correct the policy.")
                .hasSuppressedException(error);
    }

    @Test
    void theTextNullIsNullOnlyWhereThatIsAllowed() throws IOException {
        Policy policy = policy().when("error", "use-value=null");

        assertThat(policy.call(() -> Conditions.recoverable(String.class, error)))
                .isNull();
        assertThat(policy.call(() -> badRow("bad"))).isEqualTo("null");
    }

    @Test
    void textBecomesTheContentOfAnOptional() {
        assertThat(StandardRestarts.useValue(Optional.class, false, Integer.class)
                        .valueOf("7"))
                .isEqualTo(Optional.of(7));
    }

    @Test
    void aTypeWithoutLiteralsFails() {
        assertThatThrownBy(() ->
                        policy().when("error", "use-value=x").call(() -> Conditions.recoverable(Thread.class, error)))
                .hasMessage(
                        "The restart useValue takes a value of type Thread, and use-value cannot make one from text. Use skip, or Step.useValue in code.");
    }

    @Test
    void aRestartOfUnknownTypeGetsTheText() {
        Restarts<String> offer = Restarts.offer("useValue", arguments -> "got " + arguments[0]);

        assertThat(policy().when("error", "use-value=7").call(() -> offer.call(() -> Conditions.stop("bad"))))
                .isEqualTo("got 7");
    }

    @Test
    void restartTakesANamedRestartWithItsArguments() {
        Restarts<String> offer = Restarts.offer("list", Arrays::toString);
        Block<String, RuntimeException> block = () -> offer.call(() -> Conditions.stop("bad"));

        assertThat(policy().whenError(Step.restart("list", 1, null)).call(block))
                .isEqualTo("[1, null]");
        assertThat(policy().when("error", "restart=list").call(block)).isEqualTo("[]");
    }

    @Test
    void exitLeavesTheBlockForEveryKind() throws IOException {
        Policy policy = policy().whenAny(Step.exit());

        assertThat(policy.callOrElse("left", () -> Watcher.fail(error))).isEqualTo("left");
        assertThat(policy.callOrElse("left", () -> badRow("bad") + "!")).isEqualTo("left");
        assertThat(policy.callOrElse("left", () -> "done")).isEqualTo("done");
        policy.run(() -> {
            calls.incrementAndGet();
            Conditions.warn("odd");
            calls.incrementAndGet();
        });
        assertThat(calls).hasValue(1);
    }

    @Test
    void aPolicyThatExitsIsRefusedWhereItHasNoValue() {
        Policy policy = policy().whenWarning(Step.muffle()).whenError(Step.log(), Step.exit());

        assertThatIllegalStateException()
                .isThrownBy(() -> policy.call(calls::incrementAndGet))
                .withMessage("Policy p has an exit step, so it needs a value to exit with. Use callOrElse, or run.");
        assertThatIllegalStateException()
                .isThrownBy(() -> policy.wrap(Function.identity()))
                .withMessage("Policy p has an exit step, so it needs a value to exit with. Use wrapOrElse.");
        assertThat(calls).hasValue(0);
    }

    @Test
    void aWrappedFunctionRunsEachCallUnderThePolicy() {
        Function<String, Integer> parse = policy().whenError(Step.exit()).wrapOrElse(-1, Integer::valueOf);
        Function<String, String> read = policy().whenError(Step.skip()).wrap(PolicyFixtures::badRow);

        assertThat(Stream.of("1", "x", "3").map(parse)).containsExactly(1, -1, 3);
        assertThat(read.apply("bad")).isEqualTo("skipped");
    }
}
