package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.recourse.Conditions;
import dev.recourse.DeferredErrorsException;
import dev.recourse.annotation.Deferrable;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.spring.ViolationException;
import dev.recourse.spring.Violations;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;

class ViolationsTest {
    record Line(@Min(value = 1, message = "is too small") int quantity) {}

    record Order(@NotBlank(message = "is blank") String name, List<@Valid Line> lines) {}

    record Account(
            @Size(min = 9, message = "${validatedValue} is too short")
            String password) {}

    @Validated
    static class Shop {
        @Deferrable
        public void place(@Valid Order order) {}
    }

    private final Validator validator =
            Validation.buildDefaultValidatorFactory().getValidator();
    private final Order bad = new Order("", List.of(new Line(1), new Line(0)));

    private static DeferredErrorsException errorsOf(Runnable block) {
        return catchThrowableOfType(DeferredErrorsException.class, () -> Conditions.deferErrors(block::run));
    }

    @Test
    void violationsAreDeferredWithTheirPaths() {
        List<Order> orders = List.of(new Order("good", List.of()), bad);

        DeferredErrorsException errors = errorsOf(() -> {
            // tag::defer
            for (int i = 0; i < orders.size(); i++) {
                Violations.defer("orders[" + i + "]", validator.validate(orders.get(i)));
            }
            // end::defer
        });

        assertThat(errors).hasMessage("""
                2 errors occurred:
                  - orders[1].lines[1].quantity: is too small
                  - orders[1].name: is blank""");
        assertThat(((ViolationException) errors.errors().get(1)).property()).isEqualTo("orders[1].name");
    }

    @Test
    void outsideABlockAllAreThrownTogetherInTheOrderOfTheirIndexes() {
        Order order = new Order(
                "long", Collections.nCopies(12, 0).stream().map(Line::new).toList());

        var errors =
                catchThrowableOfType(DeferredErrorsException.class, () -> Violations.defer(validator.validate(order)));

        assertThat(errors.errors())
                .map(error -> ((ViolationException) error).property())
                .isEqualTo(IntStream.range(0, 12)
                        .mapToObj(i -> "lines[" + i + "].quantity")
                        .toList());
    }

    @Test
    void theValueOfASecretPropertyIsMaskedInWhatIsWritten() {
        Exception error = errorsOf(() -> Violations.defer(validator.validate(new Account("hunter2"))))
                .errors()
                .get(0);

        assertThat(Log.text(error)).isEqualTo("password: *** is too short");
    }

    @Test
    void aDeferredExceptionOfMethodValidationIsSplitOnRequest() {
        ApplicationContextRunner runner = Apps.small(Shop.class).withBean(MethodValidationPostProcessor.class);

        runner.run(context -> assertThat(
                        errorsOf(() -> context.getBean(Shop.class).place(bad)).errors())
                .singleElement()
                .isInstanceOf(ConstraintViolationException.class));
        runner.withPropertyValues("recourse.bridges.validation.enabled=true")
                .run(context -> assertThat(
                                errorsOf(() -> context.getBean(Shop.class).place(bad)))
                        .hasMessage("""
                        2 errors occurred:
                          - place.order.lines[1].quantity: is too small
                          - place.order.name: is blank"""));
    }
}
