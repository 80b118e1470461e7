package dev.recourse.spring.internal.config;

import dev.recourse.internal.engine.RuntimeSettings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The core keys. The configuration metadata and the check for unknown keys are derived from this shape. The values are
 * bound one by one, so that a bad one does not hide the next.
 *
 * @param enabled Whether annotations and the recourse properties take effect.
 * @param mode How annotated methods are advised.
 * @param warnings What becomes of warnings.
 * @param errors Which handlers take errors.
 * @param policies Policies by name, each a list of rules.
 * @param retryBudgets Retry budgets by name, each with a ratio, min-retries and a window.
 * @param methods Overrides by class or method, as in "[com.acme.Importer#load]".
 */
@ConfigurationProperties("recourse")
record RecourseProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("proxy") Mode mode,
        Warnings warnings,
        Errors errors,
        Map<String, List<Rule>> policies,
        Map<String, Budget> retryBudgets,
        Map<String, MethodProperties> methods) {

    enum Mode {
        /** Spring AOP proxies, which advise calls from other beans. */
        PROXY,
        /** Classes woven by AspectJ, at compile time or at load time. */
        ASPECTJ
    }

    /**
     * The keys about warnings.
     *
     * @param unhandled What becomes of a warning that no handler muffles.
     */
    record Warnings(@DefaultValue("log") RuntimeSettings.UnhandledWarnings unhandled) {}

    /**
     * The keys about errors.
     *
     * @param onlyWhenNamed Exceptions that, like an interrupt, only a handler or rule that names them can take.
     */
    record Errors(@DefaultValue List<Class<? extends Exception>> onlyWhenNamed) {}

    /**
     * One rule of a policy.
     *
     * @param when A class name, or error, warning, message, any or other.
     * @param then The steps, in order.
     */
    record Rule(@Nullable String when, @Nullable List<String> then) {}

    /**
     * One retry budget.
     *
     * @param ratio The retries that each first call earns.
     * @param minRetries The retries that a window allows however few calls it has had.
     * @param window How long calls and retries count.
     */
    record Budget(
            @DefaultValue("0.1") double ratio,
            @DefaultValue("10") int minRetries,
            @DefaultValue("10s") Duration window) {}
}
