package dev.recourse.spring.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchException;

import dev.recourse.ConditionException;
import dev.recourse.Conditions;
import dev.recourse.Outcome;
import dev.recourse.Policy;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.spring.LogMessage;
import dev.recourse.spring.LogWarning;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClientTextsTest {
    private final LogWarning logged = new LogWarning("com.acme", "for the log", null);

    private static ClientTexts listing(Class<?>... types) {
        return new ClientTexts(List.of(types));
    }

    private static Exception copyOf(Exception error) {
        return catchException(() -> Outcome.failed(error).stopOnError("Failed: ", 100));
    }

    private static Warning asWarning(Exception error) {
        return Conditions.capture(
                        () -> Policy.define("p").when("error", "to-warning").run(() -> Conditions.defer(error)))
                .warnings()
                .get(0);
    }

    @Test
    void stopOnErrorIsShownAsItsOriginalIs() {
        assertThat(listing().showsError(copyOf(new SQLException("select")))).isFalse();
        assertThat(listing().showsError(copyOf(copyOf(new SQLException("select")))))
                .isFalse();
        assertThat(listing()
                        .showsError(copyOf(catchException(
                                () -> Conditions.deferErrors(() -> Conditions.defer(new SQLException()))))))
                .isFalse();
        assertThat(listing().showsError(copyOf(new WarningException(Warning.of("odd")))))
                .isFalse();
        assertThat(listing(SQLException.class).showsError(copyOf(new SQLException("select"))))
                .isTrue();
        assertThat(listing().showsError(copyOf(new ConditionException("for clients"))))
                .isTrue();
    }

    @Test
    void aLogLineIsShownOnlyWhereItsOwnTypeIsListed() {
        Exception list = catchException(() -> Conditions.capture(() -> {
                    Conditions.warn("ours");
                    Conditions.warn(logged);
                })
                .stopOnWarnings());
        Exception info = catchException(() -> Policy.define("p")
                .when("message", "to-error")
                .run(() -> Conditions.inform(new LogMessage("com.acme", "info", null))));

        assertThat(List.of(new WarningException(logged), list, info))
                .noneMatch(listing(Warning.class, RuntimeException.class)::showsError);
        assertThat(listing(LogWarning.class).showsError(new WarningException(logged)))
                .isTrue();
        assertThat(listing(Warning.class).showsError(new WarningException(Warning.of("ours"))))
                .isTrue();
    }

    @Test
    void anErrorThatBecameAWarningIsShownAsTheErrorIs() {
        Warning internal = asWarning(new SQLException("select"));

        assertThat(listing().showsWarning(internal)).isFalse();
        assertThat(listing(Warning.class).showsWarning(internal)).isFalse();
        assertThat(listing(Warning.class).showsError(new WarningException(internal)))
                .isFalse();
        assertThat(listing(SQLException.class).showsWarning(internal)).isTrue();
        assertThat(listing().showsWarning(asWarning(new ConditionException("for clients"))))
                .isTrue();
    }
}
