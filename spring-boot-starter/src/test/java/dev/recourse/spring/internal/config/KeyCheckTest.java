package dev.recourse.spring.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.recourse.Conditions;
import dev.recourse.WarningException;
import dev.recourse.spring.Contexts;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class KeyCheckTest {

    @ConfigurationProperties("recourse.later")
    record AddedLater(boolean enabled, Duration maxAge, List<String> names, Map<String, String> tags) {}

    private static String mistakes(String... properties) {
        return Contexts.mistakes(Contexts.with().withPropertyValues(properties));
    }

    @Test
    void aMisspeltKeyIsNamedWithItsNearMiss() {
        assertThat(mistakes("recourse.warnings.unhandeld=log")).isEqualTo("""
                recourse.warnings.unhandeld: there is no such key.
                Did you mean recourse.warnings.unhandled? The keys under recourse.warnings are: unhandled.""");
    }

    @Test
    void aKeyAtTheWrongDepthIsNamedWithItsRightPlace() {
        assertThat(mistakes("recourse.warnings.mode=proxy")).isEqualTo("""
                recourse.warnings.mode: there is no such key.
                Did you mean recourse.mode? The keys under recourse.warnings are: unhandled.""");
    }

    @Test
    void aKeyBelowAValueIsRefused() {
        assertThat(mistakes("recourse.mode.proxy=true")).isEqualTo("""
                recourse.mode.proxy: there is no such key.
                recourse.mode takes a value, not keys.""");
    }

    @Test
    void aMisspeltKeyOfARuleIsNamed() {
        assertThat(mistakes("recourse.policies.calm[0].when=warning", "recourse.policies.calm[0].than[0]=muffle"))
                .isEqualTo("""
                2 mistakes in the use of Recourse:

                recourse.policies.calm[0].than: there is no such key.
                Did you mean recourse.policies.calm[0].then? The keys under recourse.policies.calm[0] are: then, when.

                recourse.policies.calm[0]: the rule has no then.
                Write both, as in {when: error, then: [log, skip]}.""");
    }

    @Test
    void aRuleOutsideAListIsNamed() {
        assertThat(mistakes("recourse.policies.calm.when=warning")).isEqualTo("""
                2 mistakes in the use of Recourse:

                recourse.policies.calm.when: there is no such key.
                Did you mean recourse.policies.calm[0].when? The keys under recourse.policies.calm are: [0].

                recourse.policies.calm.when: this is not a list of rules.
                Give each rule a when and a then, and number the rules from 0 without gaps.""");
    }

    @Test
    void aSelectorWithoutBracketsIsRefused() {
        assertThat(mistakes("recourse.methods.com.acme.Importer.policy=calm")).isEqualTo("""
                recourse.methods.com.acme.Importer.policy: this is not a class or method in brackets, followed by a key.
                Write it as in recourse.methods[com.acme.Importer#load].policy; in YAML, as "[com.acme.Importer#load]" with the keys below it.""");
    }

    @Test
    void badValuesAreReportedTogether() {
        assertThat(mistakes("recourse.enabled=flase", "recourse.mode=prxy", "recourse.warnings.unhandled=loud"))
                .isEqualTo("""
                3 mistakes in the use of Recourse:

                recourse.enabled: "flase" is not one of its values.
                Did you mean false? Write one of: true, false.

                recourse.mode: "prxy" is not one of its values.
                Did you mean proxy? Write one of: proxy, aspectj.

                recourse.warnings.unhandled: "loud" is not one of its values.
                Write one of: ignore, log, batch, error.""");
    }

    @Test
    void theKeysOfAnyPropertiesClassOfTheStarterAreKnownEvenIfItIsNotInUse() {
        Contexts.with()
                .withPropertyValues(
                        "recourse.later.maxAge=1s",
                        "recourse.later.names[0]=a",
                        "recourse.later.tags.a.b=c",
                        "recourse.methods=",
                        "recourse.warnings=")
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(mistakes("recourse.later.max-ago=1s")).isEqualTo("""
                recourse.later.max-ago: there is no such key.
                Did you mean recourse.later.max-age? The keys under recourse.later are: enabled, max-age, names, tags.""");
    }

    @Configuration(proxyBeanMethods = false)
    static class Own {
        static class Colour {
            String shade;
        }

        @Bean
        @ConfigurationProperties("recourse.own")
        Colour colour() {
            return new Colour();
        }
    }

    @Test
    void theKeysOfAnApplicationsOwnPropertiesBeanAreKnown() {
        Contexts.with(Own.class)
                .withPropertyValues("recourse.own.shade=red")
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void environmentVariablesSetValuesButRaiseNoAlarm() {
        var variables = new SystemEnvironmentPropertySource(
                "test-systemEnvironment",
                Map.of("RECOURSE_SERVICE_HOST", "db", "RECOURSE_WARNINGS_UNHANDLED", "error"));
        Contexts.with()
                .withInitializer(
                        context -> context.getEnvironment().getPropertySources().addFirst(variables))
                .run(context -> {
                    assertThat(context).hasNotFailed();
                    assertThatThrownBy(() -> Conditions.warn("odd")).isInstanceOf(WarningException.class);
                });
    }
}
