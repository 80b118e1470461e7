package dev.recourse.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.recourse.Handlers;
import dev.recourse.Message;
import dev.recourse.Policies;
import dev.recourse.Policy;
import dev.recourse.Resolution;
import dev.recourse.Step;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.UsePolicy;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Policies and the examples of the configuration page. */
class ManualTest {

    static class Parser {
        @Restartable
        public Optional<Integer> parse(String text) {
            return Optional.of(Integer.valueOf(text));
        }
    }

    static class Importer {
        @Autowired
        Parser parser;

        public List<Integer> load(String... rows) {
            return Stream.of(rows).flatMap(row -> parser.parse(row).stream()).toList();
        }

        @UsePolicy("zeroes")
        public List<Integer> loadWithZeroes(String... rows) {
            return load(rows);
        }
    }

    static class Feed {
        public int fetch(AtomicInteger calls) throws IOException {
            if (calls.incrementAndGet() < 5) {
                throw new IOException("busy");
            }
            return calls.get();
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Beans {
        // Planning this bean needs the policy below, which needs this configuration.
        @Autowired
        Importer importer;

        // tag::policy-bean
        @Bean
        Policy zeroes() {
            return Policy.define("zeroes").when(NumberFormatException.class, Step.useValue(Optional.of(0)));
        }
        // end::policy-bean

        // tag::global-handlers
        @Bean
        Handlers quietMessages() {
            return Handlers.on(Message.class, message -> Resolution.muffle());
        }
        // end::global-handlers
    }

    private static ConfigurableApplicationContext start() {
        return Contexts.application(Parser.class, Importer.class, Feed.class, Beans.class)
                .run("--spring.config.name=manual");
    }

    @Test
    void yamlGivesAPolicyAndARetryToMethodsWithoutAnnotations() throws IOException {
        try (var context = start()) {
            assertThat(context.getBean(Importer.class).load("1", "x", "3")).containsExactly(1, 3);
            assertThat(context.getBean(Feed.class).fetch(new AtomicInteger())).isEqualTo(5);
        }
    }

    @Test
    void aPolicyBeanIsKnownByItsNameAndAllPoliciesCanBeLookedUp() {
        try (var context = start()) {
            assertThat(context.getBean(Importer.class).loadWithZeroes("1", "x")).containsExactly(1, 0);

            Policies policies = context.getBean(Policies.class);
            Parser parser = context.getBean(Parser.class);
            // tag::look-up
            Optional<Integer> number = policies.get("lenient").call(() -> parser.parse("x"));
            // end::look-up
            assertThat(number).isEmpty();
            assertThat(policies.names()).containsExactly("lenient", "zeroes");
        }
    }

    @Test
    void twoPoliciesOfOneNameAreRefused() {
        assertThat(Contexts.mistakes(Contexts.with(Parser.class, Importer.class, Beans.class)
                        .withPropertyValues(
                                "recourse.policies.zeroes[0].when=error", "recourse.policies.zeroes[0].then=skip")))
                .isEqualTo(
                        "There are two policies named zeroes: recourse.policies.zeroes and the bean zeroes.\nRename or remove one.");
    }

    @Test
    void aBadStepAndAnUnknownPolicyAreReportedTogether() {
        assertThat(Contexts.mistakes(Contexts.with(Parser.class, Importer.class)
                        .withPropertyValues(
                                "recourse.policies.zeros[0].when=error", "recourse.policies.zeros[0].then=skp")))
                .isEqualTo("""
                        2 mistakes in the use of Recourse:

                        recourse.policies.zeros[0]: Policy zeros, when error: there is no step named "skp".
                        Did you mean skip? The steps are log, collect, muffle, defer, skip, retry, park, exit, use-value, restart, to-warning, to-message, to-error, raise.

                        @UsePolicy("zeroes") on Importer.loadWithZeroes(String[]): no policy named zeroes.
                        Did you mean zeros? Known: zeros. Define it under recourse.policies, as a Policy bean, or without Spring by Policies.register.""");
    }
}
