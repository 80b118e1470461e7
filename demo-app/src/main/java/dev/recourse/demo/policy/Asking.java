package dev.recourse.demo.policy;

import dev.recourse.Handler;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.demo.airports.BadRow;
import java.util.HashMap;
import java.util.Map;

/** Puts each error of one import to a person, unless an earlier answer already covers it. */
final class Asking implements Handler<BadRow> {

    private final Menu menu;
    private final Person person;
    private final Map<String, Resolution> forAll = new HashMap<>();
    private String lastError = "";
    private long skippedLine;

    Asking(Menu menu, Person person) {
        this.menu = menu;
        this.person = person;
    }

    @Override
    public Resolution handle(BadRow error) {
        if (error.line() == skippedLine) {
            return Resolution.skip();
        }
        String thisError = error.line() + " " + error.kind();
        if (thisError.equals(lastError)) {
            // The last answer has not mended this row, so it is no answer for all of them.
            forAll.remove(error.kind());
        }
        lastError = thisError;
        Resolution answer = forAll.containsKey(error.kind()) ? forAll.get(error.kind()) : ask(error);
        if (answer.equals(Resolution.skip())) {
            skippedLine = error.line();
        }
        return answer;
    }

    private Resolution ask(BadRow error) {
        Menu.Answer answer =
                Restarts.isAvailable("useValue") ? menu.correctOrSkip(person, error) : menu.skipOnly(person, error);
        if (answer.forAll()) {
            forAll.put(error.kind(), answer.resolution());
        }
        return answer.resolution();
    }
}
