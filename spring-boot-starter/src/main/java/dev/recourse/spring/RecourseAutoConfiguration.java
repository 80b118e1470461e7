package dev.recourse.spring;

import dev.recourse.Policies;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.spring.internal.check.CheckConfiguration;
import dev.recourse.spring.internal.config.PolicyCatalog;
import dev.recourse.spring.internal.context.CoreConfiguration;
import dev.recourse.spring.internal.diagnostics.DiagnosticsConfiguration;
import dev.recourse.spring.internal.neighbour.NeighbourConfiguration;
import dev.recourse.spring.internal.proxy.ProxyConfiguration;
import dev.recourse.spring.internal.threads.AsyncConfiguration;
import dev.recourse.spring.internal.transaction.SplitCheck;
import dev.recourse.spring.internal.transaction.TransactionConfiguration;
import dev.recourse.spring.internal.weaving.DisabledWeavingConfiguration;
import dev.recourse.spring.internal.weaving.WeavingConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;

/**
 * Sets up Recourse, unless {@code recourse.enabled} is false. Name this class to exclude it, to order another
 * auto-configuration after it, or to import it into a test slice.
 */
@AutoConfiguration
@Import({
    RecourseAutoConfiguration.Enabled.class,
    RecourseAutoConfiguration.Disabled.class,
    DiagnosticsConfiguration.class
})
public final class RecourseAutoConfiguration {

    private RecourseAutoConfiguration() {}

    // Without havingValue, so that a misspelt value is reported rather than taken for false.
    @ConditionalOnProperty(name = "recourse.enabled", matchIfMissing = true)
    @Import({
        CoreConfiguration.class,
        AsyncConfiguration.class,
        CheckConfiguration.class,
        NeighbourConfiguration.class,
        ProxyConfiguration.class,
        SplitCheck.class,
        TransactionConfiguration.class,
        WeavingConfiguration.class
    })
    static final class Enabled {}

    /** Code that injects the policies must still start. */
    @ConditionalOnProperty(name = "recourse.enabled", havingValue = "false")
    @Import(DisabledWeavingConfiguration.class)
    static final class Disabled {
        @Bean
        @Lazy
        Policies recoursePolicies(ConfigurableApplicationContext context) {
            PolicyCatalog catalog = new PolicyCatalog(context.getEnvironment(), context.getBeanFactory());
            if (!catalog.mistakes().isEmpty()) {
                throw new MistakesException(catalog.mistakes());
            }
            return catalog.policies();
        }
    }
}
