package dev.recourse.aspects.internal.feature;

import dev.recourse.Conditions;
import dev.recourse.annotation.WithMessage;
import dev.recourse.annotation.WithWarning;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.util.Durations;
import dev.recourse.internal.util.NearMisses;
import dev.recourse.internal.util.Throttle;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** {@link WithWarning} and {@link WithMessage}. They come last, since they open no scope. */
final class EntryFeature implements Feature<Runnable> {
    private static final String ALWAYS = "always";
    private static final String ONCE = "once";

    @Override
    public List<Setting> settings() {
        return FeatureKind.ENTRY.annotations().stream()
                .flatMap(type -> Stream.of(
                        Setting.of(type, "text", "The text to signal on entry."),
                        Setting.of(type, "frequency", "How often to signal: always, once, or a period such as 8h.")))
                .toList();
    }

    @Override
    public Runnable check(ResolvedAnnotation resolved, List<Runnable> earlier) {
        String text = resolved.text(resolved.oneOf("text", "value"));
        if (text.isBlank()) {
            throw new Refusal("there is no text", "Give the text to signal.");
        }
        Runnable signal =
                resolved.type() == WithWarning.class ? () -> Conditions.warn(text) : () -> Conditions.inform(text);
        String frequency = resolved.text("frequency");
        return frequency.equals(ALWAYS) ? signal : throttled(signal, frequency);
    }

    private static Runnable throttled(Runnable signal, String frequency) {
        Duration period = Durations.parse(frequency);
        if (period == null && !frequency.equals(ONCE)) {
            throw new Refusal(
                    "frequency \"" + frequency + "\" is not known",
                    NearMisses.question(frequency, List.of(ALWAYS, ONCE))
                            + "Write always, once, or a period such as \"8h\".");
        }
        Throttle throttle = new Throttle();
        return () -> {
            if (throttle.admit(period)) {
                signal.run();
            }
        };
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<Runnable> checked) {
        // A signal finds the call's environment and arguments through a scope, and the method may have no other.
        return List.of(call -> new Scope(), call -> {
            checked.forEach(Runnable::run);
            return null;
        });
    }
}
