package dev.recourse.demo.web;

import dev.recourse.demo.csv.CsvFile;
import dev.recourse.demo.policy.Imports;
import dev.recourse.demo.policy.PolicyName;
import dev.recourse.demo.report.RejectedCsv;
import dev.recourse.demo.report.Report;
import dev.recourse.demo.report.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** One import that was started from the page. It runs on its own thread, which waits whenever there is a question. */
final class Job {

    private static final Logger LOG = LoggerFactory.getLogger(Job.class);

    /** What the page shows. The state is one of waiting, running, asking, ended and failed. */
    record View(
            String id,
            PolicyName policy,
            String state,
            int percent,
            Summary summary,
            Questions.@Nullable Question question,
            @Nullable String note) {}

    private final String id = UUID.randomUUID().toString();
    private final PolicyName policy;
    private final CsvFile file;
    private final Path rejectedPath;
    private final RejectedCsv rejected;
    private final Report report;
    private final Questions questions;
    private volatile String state = "waiting";
    private volatile @Nullable String failure;

    Job(CsvFile file, PolicyName policy, Path rejectedPath, Duration answerTimeout) throws IOException {
        this.file = file;
        this.policy = policy;
        this.rejectedPath = rejectedPath;
        rejected = new RejectedCsv(rejectedPath, file.columnNames());
        report = new Report(rejected);
        questions = new Questions(file, report, answerTimeout);
    }

    void run(Uploads.Upload upload, Imports imports) {
        String end = "failed";
        try (upload;
                rejected) {
            upload.awaitTurn(Long.MAX_VALUE);
            state = "running";
            report.end(imports.run(file, policy, report, questions));
            end = "ended";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException e) {
            LOG.error("An import failed", e);
            failure = "The import failed: " + NestedExceptionUtils.getMostSpecificCause(e);
        } finally {
            state = end;
        }
    }

    String id() {
        return id;
    }

    boolean isOver() {
        return state.equals("ended") || state.equals("failed");
    }

    Questions questions() {
        return questions;
    }

    Path rejectedPath() {
        return rejectedPath;
    }

    View view() {
        // The state is read first: once it says ended, the summary is final.
        String now = state;
        Questions.Question question = questions.open();
        return new View(
                id,
                policy,
                question == null ? now : "asking",
                file.percentRead(),
                report.summary(),
                question,
                failure != null ? failure : questions.note());
    }
}
