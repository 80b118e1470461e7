package dev.recourse.aspects.internal.plan;

import dev.recourse.Policies;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.internal.NearMisses;
import dev.recourse.internal.policy.Rules;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link UsePolicy}. */
final class UsePolicyFeature implements Feature<Layer> {
    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(UsePolicy.class);
    }

    @Override
    public List<Setting> settings() {
        return List.of(new Setting("policy", UsePolicy.class, "value", "The name of the policy to apply."));
    }

    @Override
    public Layer check(Use use, List<Layer> earlier) {
        Site site = use.site();
        String name = use.text("value");
        Policies policies = site.host().policies();
        Rules rules = Rules.of(policies.find(name).orElseThrow(() -> unknown(name, policies.names())));
        if (!rules.exits()) {
            return call -> rules.open(() -> null);
        }
        Supplier<@Nullable Object> empty = Results.empty(
                site, "the exit step of the policy " + name + " returns the empty value", ", or use another policy");
        return call -> {
            SuccessScope success = SuccessScope.around(site);
            return rules.open(() -> {
                SuccessScope.exited(success);
                return empty.get();
            });
        };
    }

    private static Refusal unknown(String name, List<String> known) {
        return new Refusal(
                        "no policy named " + name,
                        NearMisses.question(name, known)
                                + (known.isEmpty() ? "" : "Known: " + String.join(", ", known) + ". ")
                                + "Define it under recourse.policies, as a Policy bean, or without Spring by Policies.register.")
                .forMissingBean();
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<Layer> layers(Site site, List<Layer> checked) {
        return checked;
    }
}
