package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.LogConditions;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.declaration.Template;
import dev.recourse.internal.diagnostics.LogScope;
import java.util.List;

/** {@link LogConditions}. */
final class LogConditionsFeature implements Feature<ScopeFactory> {
    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(LogConditions.class, "context", "Text to add to each entry. It can name arguments."),
                Setting.of(LogConditions.class, "dump", "Whether an error also writes a dump file."));
    }

    @Override
    public ScopeFactory check(ResolvedAnnotation resolved, List<ScopeFactory> earlier) {
        Template context = new Template(resolved, "context", false);
        boolean dump = resolved.flag("dump");
        if (context.isEmpty()) {
            return call -> new LogScope(() -> "", dump);
        }
        return call -> new LogScope(() -> context.render(call, null), dump);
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
