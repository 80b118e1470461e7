package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.LogConditions;
import dev.recourse.internal.LogScope;
import java.lang.annotation.Annotation;
import java.util.List;

/** {@link LogConditions}. */
final class LogConditionsFeature implements Feature<Layer> {
    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(LogConditions.class);
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(LogConditions.class, "context", "Text to add to each entry. It can name arguments."),
                Setting.of(LogConditions.class, "dump", "Whether an error also writes a dump file."));
    }

    @Override
    public Layer check(Use use, List<Layer> earlier) {
        Template context = new Template(use, "context", false);
        boolean dump = use.flag("dump");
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
    public List<Layer> layers(Site site, List<Layer> checked) {
        return checked;
    }
}
