package dev.recourse.aspects.internal.feature;

import dev.recourse.Policies;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Results;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.internal.policy.DefaultPolicy;
import dev.recourse.internal.util.NearMisses;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link UsePolicy}. */
final class UsePolicyFeature implements Feature<ScopeFactory> {
    @Override
    public List<Setting> settings() {
        return List.of(new Setting("policy", UsePolicy.class, "value", "The name of the policy to apply."));
    }

    @Override
    public ScopeFactory check(ResolvedAnnotation resolved, List<ScopeFactory> earlier) {
        AdvisedMethod advisedMethod = resolved.advisedMethod();
        String name = resolved.text("value");
        Policies policies = advisedMethod.planning().policies();
        DefaultPolicy rules = DefaultPolicy.of(policies.find(name).orElseThrow(() -> unknown(name, policies.names())));
        advisedMethod.notePolicy(rules);
        if (!rules.exits()) {
            return call -> rules.open(() -> null);
        }
        Supplier<@Nullable Object> empty = Results.empty(
                advisedMethod,
                "the exit step of the policy " + name + " returns the empty value",
                ", or use another policy");
        return call -> {
            SuccessScope success = SuccessScope.around(advisedMethod);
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
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<ScopeFactory> checked) {
        return checked;
    }
}
