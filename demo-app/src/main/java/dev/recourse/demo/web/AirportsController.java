package dev.recourse.demo.web;

import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.demo.airports.Airports;
import dev.recourse.demo.airports.Importer;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The route for programs. The starter turns deferred errors into a 422 problem, and returns the warnings. */
@RestController
@ConditionalOnWebApplication
class AirportsController {

    private static final int SECONDS_TO_WAIT = 2;

    /** The number of airports in the database after the import. */
    record Stored(long airports) {}

    private final Uploads uploads;
    private final Importer importer;
    private final Airports airports;

    AirportsController(Uploads uploads, Importer importer, Airports airports) {
        this.uploads = uploads;
        this.importer = importer;
        this.airports = airports;
    }

    @PostMapping(path = "/api/airports", consumes = "text/csv")
    @MuffleMessages
    @UsePolicy("collect")
    public Stored store(HttpServletRequest request, @RequestParam(required = false) @Nullable String encoding)
            throws IOException, InterruptedException {
        try (Uploads.Upload upload = uploads.receive(request, encoding)) {
            if (!upload.awaitTurn(SECONDS_TO_WAIT)) {
                throw new Refusal(
                        HttpStatus.TOO_MANY_REQUESTS, "Another import is running. Try again when it has ended.");
            }
            importer.load(upload.file());
            return new Stored(airports.count());
        }
    }
}
