package dev.recourse.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.recourse.Conditions;
import dev.recourse.Message;
import dev.recourse.Outcome;
import dev.recourse.Policy;
import dev.recourse.Resolution;
import dev.recourse.Step;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.annotation.CaptureConditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnMessage;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.Sensitive;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.annotation.WarningsAsErrors;
import dev.recourse.annotation.WithMessage;
import dev.recourse.annotation.WithWarning;
import dev.recourse.test.Annotated;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** The example under each annotation's heading, and what the page says that it does. */
class AnnotationsTest {
    static class Examples {
        final List<String> notes = new ArrayList<>();

        // tag::OnError
        @OnError("defaultPort")
        public int port(String text) {
            return Integer.parseInt(text);
        }

        private int defaultPort(NumberFormatException error, String text) {
            return text.equals("https") ? 443 : 80;
        }
        // end::OnError

        // tag::RetryOnError
        @RetryOnError(attempts = 4, delay = "10ms", multiplier = 2, on = IOException.class)
        public String download(Callable<String> request) throws Exception {
            return request.call();
        }
        // end::RetryOnError

        // tag::RethrowAs
        @RethrowAs(type = NoSuchElementException.class, message = "No day is called {name}")
        public DayOfWeek day(String name) {
            return DayOfWeek.valueOf(name);
        }
        // end::RethrowAs

        // tag::OnSuccess
        @OnSuccess("announce")
        public int book(String seats) {
            return Integer.parseInt(seats);
        }

        private void announce(int booked) {
            notes.add(booked + " booked");
        }
        // end::OnSuccess

        // tag::Finally
        @Finally("delete")
        public int readUpload(Path upload) throws IOException {
            return Integer.parseInt(Files.readString(upload));
        }

        private void delete(Path upload) throws IOException {
            Files.delete(upload);
        }
        // end::Finally

        // tag::Restartable
        @Restartable
        public Optional<Integer> parse(String cell) {
            return Optional.of(Integer.valueOf(cell));
        }
        // end::Restartable

        // tag::Deferrable
        @Deferrable
        public void checkDate(String text) {
            LocalDate.parse(text);
        }
        // end::Deferrable

        // tag::CaptureConditions
        @CaptureConditions
        public Outcome<Integer> preview(String cell) {
            Conditions.warn("This is only a preview");
            return Outcome.of(Integer.valueOf(cell));
        }
        // end::CaptureConditions

        // tag::LogConditions
        @LogConditions(context = "order {id}")
        public void ship(long id) {
            Conditions.warn("The address has no postcode");
        }
        // end::LogConditions

        // tag::Sensitive
        @LogConditions
        public void unlock(@Sensitive String pin) {
            Conditions.warn(pin + " is easy to guess");
        }
        // end::Sensitive

        // tag::WithWarning
        @WithWarning(text = "total is deprecated; use sum", frequency = "8h")
        public int total(int a, int b) {
            return a + b;
        }
        // end::WithWarning

        // tag::WithMessage
        @WithMessage("Clearing the notes")
        public void clear() {
            notes.clear();
        }
        // end::WithMessage
    }

    static class Callers {
        final List<String> notes = new ArrayList<>();
        private final Examples parser = Annotated.proxy(new Examples());

        // tag::OnCondition
        @OnCondition("skipBadCell")
        public List<Integer> load(List<String> cells) {
            return cells.stream().flatMap(cell -> parser.parse(cell).stream()).toList();
        }

        private Resolution skipBadCell(NumberFormatException error) {
            return Resolution.skip();
        }
        // end::OnCondition

        // tag::UsePolicy
        @UsePolicy("lenient")
        public List<Integer> loadLeniently(List<String> cells) {
            return cells.stream().flatMap(cell -> parser.parse(cell).stream()).toList();
        }
        // end::UsePolicy

        // tag::DeferErrors
        @DeferErrors
        public void validate(List<Integer> quantities) {
            for (int quantity : quantities) {
                if (quantity < 1) {
                    Conditions.defer(quantity + " is not a quantity");
                }
            }
        }
        // end::DeferErrors

        // tag::OnWarning
        @OnWarning("keep")
        public void review(Runnable work) {
            work.run();
        }

        private Resolution keep(Warning warning) {
            notes.add(warning.message());
            return Resolution.muffle();
        }
        // end::OnWarning

        // tag::OnMessage
        @OnMessage("showProgress")
        public void watch(Runnable work) {
            work.run();
        }

        private void showProgress(Message message) {
            notes.add(message.message());
        }
        // end::OnMessage

        // tag::MuffleWarnings
        @MuffleWarnings(matching = "deprecated")
        public void runLegacy(Runnable work) {
            work.run();
        }
        // end::MuffleWarnings

        // tag::MuffleMessages
        @MuffleMessages
        public void runQuietly(Runnable work) {
            work.run();
        }
        // end::MuffleMessages

        // tag::WarningsAsErrors
        @WarningsAsErrors
        public void runStrictly(Runnable work) {
            work.run();
        }
        // end::WarningsAsErrors
    }

    private final Examples target = new Examples();
    private final Examples examples = Annotated.proxy(target);
    private final Callers caller = new Callers();
    private final Callers callers =
            Annotated.proxy(caller, Policy.define("lenient").whenError(Step.collect(), Step.skip()));

    @Test
    void errorsAreRecoveredFromRetriedAndTranslated() throws Exception {
        Callable<String> request = mock();
        when(request.call())
                .thenThrow(new IOException(), new IOException(), new IOException())
                .thenReturn("page");

        assertThat(examples.port("https")).isEqualTo(443);
        assertThat(examples.download(request)).isEqualTo("page");
        assertThatThrownBy(() -> examples.day("SOON"))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessage("No day is called SOON");
    }

    @Test
    void successAndCleanupHandlersRun(@TempDir Path folder) throws IOException {
        Path upload = Files.writeString(folder.resolve("upload"), "x");

        assertThat(examples.book("2")).isEqualTo(2);
        assertThat(target.notes).containsExactly("2 booked");
        assertThatThrownBy(() -> examples.readUpload(upload)).isInstanceOf(NumberFormatException.class);
        assertThat(upload).doesNotExist();
    }

    @Test
    void aHandlerOrAPolicySkipsTheBadCell() {
        assertThat(callers.load(List.of("1", "x", "3"))).containsExactly(1, 3);
        assertThat(callers.loadLeniently(List.of("1", "x", "3"))).containsExactly(1, 3);
    }

    @Test
    void errorsAreReportedTogether() {
        assertThatThrownBy(() -> callers.validate(List.of(0, 5, -1))).hasMessageStartingWith("2 errors occurred");
        assertThatThrownBy(() -> Conditions.deferErrors(() -> List.of("x", "y").forEach(examples::checkDate)))
                .hasMessageStartingWith("2 errors occurred");
    }

    @Test
    void anOutcomeHoldsTheErrorAndTheWarning() {
        Outcome<Integer> outcome = examples.preview("x");

        assertThat(outcome.error()).containsInstanceOf(NumberFormatException.class);
        assertThat(outcome.warnings()).hasSize(1);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void theLogHasTheContextAndNoSecret(CapturedOutput output) {
        examples.ship(7);
        examples.unlock("1234567");

        assertThat(output.getAll())
                .contains("The address has no postcode [order 7]", "*** is easy to guess")
                .doesNotContain("1234567");
    }

    @Test
    void handlersHearWhatMethodsSignalOnEntry() {
        callers.review(() -> examples.total(examples.total(1, 2), 3));
        callers.watch(examples::clear);

        assertThat(caller.notes).containsExactly("total is deprecated; use sum", "Clearing the notes");
    }

    @Test
    void warningsAndMessagesAreMuffledOrMadeErrors() {
        Outcome<Void> outcome = Conditions.capture(() -> {
            callers.runLegacy(() -> examples.total(1, 2));
            callers.runQuietly(examples::clear);
        });

        assertThat(outcome.occurrences()).isEmpty();
        assertThatThrownBy(() -> callers.runStrictly(() -> Conditions.warn("odd")))
                .isInstanceOf(WarningException.class);
    }
}
