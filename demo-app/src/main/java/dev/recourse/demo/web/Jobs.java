package dev.recourse.demo.web;

import dev.recourse.demo.policy.Imports;
import dev.recourse.demo.policy.PolicyName;
import dev.recourse.demo.store.DataDir;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** The page's imports: those under way, and the last few that have ended. */
@Component
@ConditionalOnWebApplication
class Jobs {

    private static final int KEPT = 20;

    private final Imports imports;
    private final DataDir dir;
    private final Duration answerTimeout;
    private final List<Job> jobs = new ArrayList<>();

    Jobs(Imports imports, DataDir dir, @Value("${demo.answer-timeout}") Duration answerTimeout) {
        this.imports = imports;
        this.dir = dir;
        this.answerTimeout = answerTimeout;
    }

    /** Starts an import, which closes the upload when it ends. */
    synchronized Job start(Uploads.Upload upload, PolicyName policy) throws IOException {
        Job job;
        try {
            forgetTheOldest();
            job = new Job(upload.file(), policy, dir.scratchFile("rejected"), answerTimeout);
        } catch (IOException | RuntimeException e) {
            upload.close();
            throw e;
        }
        jobs.add(job);
        Thread thread = new Thread(() -> job.run(upload, imports), "import-" + job.id());
        thread.setDaemon(true);
        thread.start();
        return job;
    }

    synchronized Job get(String id) {
        return jobs.stream()
                .filter(job -> job.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        HttpStatus.NOT_FOUND,
                        "This import is no longer known. The server keeps the last " + KEPT + "."));
    }

    synchronized List<Job> underWay() {
        return jobs.stream().filter(job -> !job.isOver()).toList();
    }

    private void forgetTheOldest() throws IOException {
        List<Job> over = jobs.stream().filter(Job::isOver).toList();
        for (Job job : over.subList(0, Math.max(0, over.size() - KEPT + 1))) {
            jobs.remove(job);
            Files.deleteIfExists(job.rejectedPath());
        }
    }
}
