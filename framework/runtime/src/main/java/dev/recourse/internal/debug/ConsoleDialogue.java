package dev.recourse.internal.debug;

import dev.recourse.Incident;
import dev.recourse.Incident.Offer;
import dev.recourse.Resolution;
import dev.recourse.internal.diagnostics.StackFrames;
import dev.recourse.internal.util.Texts;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The console debugger's questions about one error. */
record ConsoleDialogue(Terminal terminal, Duration timeout, Incident incident) {
    Resolution hold() throws IOException, InterruptedException {
        terminal.discardInput();
        terminal.print(scene() + menu());
        Resolution resolution = null;
        while (resolution == null) {
            String answer = ask("Selection: ");
            resolution = answer == null || answer.equals("0") ? Resolution.decline() : select(answer);
        }
        return resolution;
    }

    private String scene() {
        StringBuilder text = new StringBuilder("\nUnhandled error on thread ");
        text.append(Texts.oneLine(Thread.currentThread().getName())).append('\n');
        text.append(incident.error().getClass().getName() + ": " + incident.message() + "\n");
        incident.calls().forEach(call -> text.append("    at " + StackFrames.text(call) + "\n"));
        for (Incident.Frame frame : incident.frames()) {
            text.append("In " + frame.method() + "\n");
            frame.arguments().forEach((name, value) -> text.append("    " + name + " = " + value + "\n"));
        }
        return text.toString();
    }

    private String menu() {
        // Under a deep stack the error has scrolled off the screen by now.
        StringBuilder text = new StringBuilder("Restarts for " + incident.message() + ":\n");
        int number = 0;
        for (Offer offer : incident.restarts()) {
            String type = offer.valueType()
                    .map(each -> " (" + each.getSimpleName() + ")")
                    .orElse("");
            text.append("  " + ++number + ": " + Texts.oneLine(offer.name()) + type + "\n");
        }
        return text + "  0: none; throw the error\n";
    }

    /** Null if the question must be asked again. Text after the number is the restart's argument. */
    private @Nullable Resolution select(String answer) throws IOException, InterruptedException {
        String[] words = answer.split("\\s+", 2);
        int number = words[0].matches("[0-9]{1,4}") ? Integer.parseInt(words[0]) : 0;
        if (number < 1 || number > incident.restarts().size()) {
            return refuse("Enter a number from 0 to " + incident.restarts().size() + ".");
        }
        Offer offer = incident.restarts().get(number - 1);
        Class<?> type = offer.valueType().orElse(null);
        if (words.length == 2) {
            return withValue(offer, words[1]);
        }
        if (type == null) {
            return choose(offer, new Object[0]);
        }
        String text = ask("Value (" + type.getSimpleName() + "): ");
        return text == null ? Resolution.decline() : withValue(offer, text);
    }

    private @Nullable Resolution withValue(Offer offer, String text) throws IOException {
        try {
            return choose(offer, new Object[] {offer.valueOf(text)});
        } catch (IllegalArgumentException e) {
            return refuse(Texts.of(e));
        }
    }

    private @Nullable Resolution choose(Offer offer, @Nullable Object[] arguments) throws IOException {
        return offer.accepts(arguments)
                ? Resolution.restart(offer.name(), arguments)
                : refuse("This restart takes other arguments.");
    }

    private @Nullable Resolution refuse(String reason) throws IOException {
        terminal.print(reason + "\n");
        return null;
    }

    private @Nullable String ask(String question) throws IOException, InterruptedException {
        terminal.print(question);
        String answer = terminal.readLine(timeout);
        if (answer == null) {
            terminal.print("\nNo answer in time; the error is thrown.\n");
        }
        return answer;
    }
}
