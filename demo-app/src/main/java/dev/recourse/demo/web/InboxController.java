package dev.recourse.demo.web;

import dev.recourse.demo.csv.Column;
import dev.recourse.demo.inbox.Inbox;
import dev.recourse.demo.inbox.ParkedRow;
import dev.recourse.spring.ParkedCalls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes behind the page's inbox. */
@RestController
@RequestMapping("/api/parked")
@ConditionalOnWebApplication
class InboxController {
    private static final int ROWS_GROUPED = 5_000;
    private static final int SHOWN_OF_A_KIND = 10;
    private static final String EDITOR = "the page";

    /** The oldest rows by the kind of their first error, and how many wait in all. */
    record View(long waiting, List<Group> groups) {}

    record Group(String kind, int count, List<Entry> rows) {}

    /** Only a row whose cells did not line up has them as they were read. */
    record Entry(
            long id,
            long line,
            List<String> errors,
            Map<String, String> cells,
            List<String> faulty,
            List<String> asRead) {
        static Entry of(ParkedRow parked) {
            return new Entry(
                    parked.id(),
                    parked.row().line(),
                    parked.problems(),
                    parked.row().cells(),
                    parked.errors().stream()
                            .flatMap(error -> error.columns().stream())
                            .map(Column::header)
                            .distinct()
                            .toList(),
                    parked.row().defect() == null ? List.of() : parked.row().asRead());
        }
    }

    record Request(@Nullable String kind, @Nullable Map<String, String> set) {
        Map<String, String> corrections() {
            Map<String, String> given = set == null ? Map.of() : set;
            Inbox.misuseIn(given).ifPresent(complaint -> {
                throw new Refusal(HttpStatus.BAD_REQUEST, complaint);
            });
            return given;
        }
    }

    record Replayed(long stored, long stillBad) {}

    private final Inbox inbox;
    private final Uploads uploads;

    InboxController(Inbox inbox, Uploads uploads) {
        this.inbox = inbox;
        this.uploads = uploads;
    }

    @GetMapping
    View view() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        Map<String, List<Entry>> shown = new HashMap<>();
        inbox.waiting().limit(ROWS_GROUPED).forEach(row -> {
            if (counts.merge(row.kind(), 1, Integer::sum) <= SHOWN_OF_A_KIND) {
                shown.computeIfAbsent(row.kind(), kind -> new ArrayList<>()).add(Entry.of(row));
            }
        });
        return new View(
                inbox.count(),
                counts.entrySet().stream()
                        .map(kind ->
                                new Group(kind.getKey(), kind.getValue(), shown.getOrDefault(kind.getKey(), List.of())))
                        .toList());
    }

    @PostMapping(path = "/{id}/replay", consumes = "application/json")
    Replayed replay(@PathVariable long id, @RequestBody Request request) throws InterruptedException {
        Map<String, String> corrections = request.corrections();
        checkExists(id);
        return switch (uploads.betweenImports(() -> inbox.replay(id, corrections, EDITOR))) {
            case REPLAYED -> new Replayed(1, 0);
            case FAILED -> new Replayed(0, 1);
            case NOT_WAITING -> throw gone();
        };
    }

    @PostMapping(path = "/replay", consumes = "application/json")
    Replayed replayAll(@RequestBody Request request) throws InterruptedException {
        Map<String, String> corrections = request.corrections();
        String kind = request.kind();
        if (kind == null) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "Name the kind of the rows to replay.");
        }
        Map<ParkedCalls.Result, Long> counts = uploads.betweenImports(() -> inbox.replayAll(kind, corrections, EDITOR));
        return new Replayed(
                counts.getOrDefault(ParkedCalls.Result.REPLAYED, 0L),
                counts.getOrDefault(ParkedCalls.Result.FAILED, 0L));
    }

    @PostMapping(path = "/{id}/discard", consumes = "application/json")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void discard(@PathVariable long id) throws InterruptedException {
        checkExists(id);
        if (!uploads.betweenImports(() -> inbox.discard(id))) {
            throw gone();
        }
    }

    private void checkExists(long id) {
        if (inbox.find(id).isEmpty()) {
            throw new Refusal(HttpStatus.NOT_FOUND, "There is no parked row " + id + ".");
        }
    }

    private static Refusal gone() {
        return new Refusal(HttpStatus.CONFLICT, "That row no longer waits. It was replayed or discarded.");
    }
}
