package com.example.validation;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Deferrable;
import java.time.LocalDate;
import java.util.Optional;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Service;

@SpringBootApplication
public class Application {
    public record Form(String name, int quantity, String date) {}

    @Service
    public static class Dates {
        @Deferrable
        public Optional<LocalDate> parse(String text) {
            return Optional.of(LocalDate.parse(text));
        }
    }

    @Service
    public static class Forms {
        private final Dates dates;

        public Forms(Dates dates) {
            this.dates = dates;
        }

        @DeferErrors
        public void accept(Form form) {
            if (form.name().isBlank()) {
                Conditions.defer("The name is missing");
            }
            if (form.quantity() < 1) {
                Conditions.defer(form.quantity() + " is not a quantity");
            }
            Optional<LocalDate> date = dates.parse(form.date());

            Conditions.flushDeferred();
            System.out.println("Accepted for " + date.orElseThrow());
        }
    }

    public static void main(String[] args) {
        try (var context = SpringApplication.run(Application.class, args)) {
            Forms forms = context.getBean(Forms.class);
            forms.accept(new Form("bolts", 40, "2030-01-31"));
            forms.accept(new Form("", 0, "soon"));
        } catch (DeferredErrorsException errors) {
            System.out.println(errors.getMessage());
        }
    }
}
