package dev.recourse.demo.web;

import dev.recourse.demo.policy.PolicyName;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes behind the page. */
@RestController
@RequestMapping("/api/imports")
@ConditionalOnWebApplication
class ImportsController {

    private final Uploads uploads;
    private final Jobs jobs;

    ImportsController(Uploads uploads, Jobs jobs) {
        this.uploads = uploads;
        this.jobs = jobs;
    }

    @PostMapping(consumes = "text/csv")
    ResponseEntity<Job.View> start(
            HttpServletRequest request,
            @RequestParam(defaultValue = "lenient") String policy,
            @RequestParam(required = false) @Nullable String encoding)
            throws IOException {
        PolicyName name = Arrays.stream(PolicyName.values())
                .filter(candidate -> candidate.toString().equals(policy))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        HttpStatus.BAD_REQUEST, "The policy must be one of " + List.of(PolicyName.values()) + "."));
        Job job = jobs.start(uploads.receive(request, encoding), name);
        return ResponseEntity.accepted()
                .location(URI.create("/api/imports/" + job.id()))
                .body(job.view());
    }

    @GetMapping
    List<String> underWay() {
        return jobs.underWay().stream().map(Job::id).toList();
    }

    @GetMapping("/{id}")
    Job.View view(@PathVariable String id) {
        return jobs.get(id).view();
    }

    @PostMapping(path = "/{id}/answer", consumes = "application/json")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void answer(@PathVariable String id, @RequestBody Questions.Answer answer) {
        jobs.get(id).questions().answer(answer);
    }

    @GetMapping("/{id}/rejected.csv")
    ResponseEntity<Resource> rejected(@PathVariable String id) {
        Job job = jobs.get(id);
        if (!job.isOver()) {
            throw new Refusal(HttpStatus.CONFLICT, "The import has not ended yet.");
        }
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, "text/csv;charset=UTF-8")
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=rejected.csv")
                .body(new FileSystemResource(job.rejectedPath()));
    }
}
