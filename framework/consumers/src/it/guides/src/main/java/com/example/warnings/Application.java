package com.example.warnings;

import dev.recourse.WarningException;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.WarningsAsErrors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Service;

@SpringBootApplication
public class Application {
    /** Stands for a library that knows nothing of Recourse. */
    static String locate(String place) {
        Logger log = LoggerFactory.getLogger("com.acme.geo");
        log.warn("This API is deprecated");
        log.warn("No match for {}, taking the nearest", place);
        return "Brest";
    }

    @Service
    public static class Places {
        @MuffleWarnings(matching = "deprecated")
        public String guess(String place) {
            return locate(place);
        }

        @WarningsAsErrors
        @MuffleWarnings(matching = "deprecated")
        public String find(String place) {
            return locate(place);
        }
    }

    public static void main(String[] args) {
        try (var context = SpringApplication.run(Application.class, args)) {
            Places places = context.getBean(Places.class);
            System.out.println("Guessed: " + places.guess("Ys"));
            System.out.println("Found: " + places.find("Ys"));
        } catch (WarningException error) {
            System.out.println("Refused: " + error.warning().message());
        }
    }
}
