package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ConditionFilter;
import dev.recourse.aspects.internal.declaration.ConditionKind;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Selection;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.scope.MuffleScope;
import dev.recourse.internal.util.Texts;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@link MuffleWarnings} and {@link MuffleMessages}, which share a scope. */
final class MuffleFeature implements Feature<MuffleFeature.Checked> {
    record Checked(Selection selection, @Nullable Pattern matching) {}

    @Override
    public List<Setting> settings() {
        return FeatureKind.MUFFLE.annotations().stream()
                .flatMap(type -> Stream.of(
                        Setting.of(type, "types", "The types to muffle."),
                        Setting.of(type, "matching", "A regular expression that must be found in the text.")))
                .toList();
    }

    @Override
    public Checked check(ResolvedAnnotation resolved, List<Checked> earlier) {
        ConditionKind kind = resolved.type() == MuffleWarnings.class ? ConditionKind.WARNING : ConditionKind.MESSAGE;
        Selection selection = Selection.of(resolved, kind, kind.named(resolved, resolved.oneOf("types", "value")));
        String matching = resolved.text("matching");
        try {
            return new Checked(selection, matching.isEmpty() ? null : Pattern.compile(matching));
        } catch (PatternSyntaxException e) {
            throw new Refusal(
                    "matching \"" + matching + "\" is not a regular expression (" + e.getDescription() + ")",
                    "Correct it, or put literal text between \\Q and \\E.");
        }
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<Checked> checked) {
        Rule first = null;
        for (int i = checked.size() - 1; i >= 0; i--) {
            Checked one = checked.get(i);
            first = new Rule(one.selection(), one.selection().filter(), one.matching(), first);
        }
        Rule rules = Objects.requireNonNull(first);
        return List.of(call -> new MuffleScope(rules));
    }

    /** A chain rather than a list: there is mostly one, and a signal then reaches its filter without a loop. */
    private record Rule(
            Selection selection,
            ConditionFilter filter,
            @Nullable Pattern matching,
            @Nullable Rule next) implements Predicate<Signal> {
        @Override
        public boolean test(Signal signal) {
            return (filter.takes(signal) && hasText(signal)) || (next != null && next.test(signal));
        }

        private boolean hasText(Signal signal) {
            return matching == null
                    || matching.matcher(Texts.of(signal.condition())).find();
        }

        @Override
        public String toString() {
            return next == null ? selection.toString() : selection + ", " + next;
        }
    }
}
