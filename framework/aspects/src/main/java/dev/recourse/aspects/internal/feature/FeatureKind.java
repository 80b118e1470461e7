package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.CaptureConditions;
import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnMessage;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.Parkable;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import dev.recourse.annotation.WarningsAsErrors;
import dev.recourse.annotation.WithMessage;
import dev.recourse.annotation.WithWarning;
import dev.recourse.aspects.internal.declaration.Setting;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every feature with its annotations, outermost first. This is the order in which annotations nest. */
public enum FeatureKind {
    FINALLY(List.of(Finally.class)),
    CAPTURE(List.of(CaptureConditions.class)),
    DEFERRABLE(List.of(Deferrable.class)),
    RESTARTABLE(List.of(Restartable.class)),
    PARK(List.of(Parkable.class)),
    RETHROW(List.of(RethrowAs.class)),
    ON_ERROR(List.of(OnError.class)),
    ON_SUCCESS(List.of(OnSuccess.class)),
    SPLIT(List.of(SplitOnError.class)),
    RETRY(List.of(RetryOnError.class)),
    DEFER_ERRORS(List.of(DeferErrors.class)),
    WARNINGS_AS_ERRORS(List.of(WarningsAsErrors.class)),
    MUFFLE(List.of(MuffleWarnings.class, MuffleMessages.class)),
    USE_POLICY(List.of(UsePolicy.class)),
    ON_CONDITION(List.of(OnWarning.class, OnMessage.class, OnCondition.class)),
    LOG_CONDITIONS(List.of(LogConditions.class)),
    ENTRY(List.of(WithWarning.class, WithMessage.class));

    /** The annotations of all features, by their class names. */
    public static final Map<String, Class<? extends Annotation>> ANNOTATIONS = annotationsByName();

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Class<? extends Annotation>> annotations;

    FeatureKind(List<Class<? extends Annotation>> annotations) {
        this.annotations = annotations;
    }

    /** Its annotation; several if their handlers share a scope. */
    public List<Class<? extends Annotation>> annotations() {
        return annotations;
    }

    /** Whether it goes outside a transaction. */
    public boolean isOuter() {
        return compareTo(DEFER_ERRORS) < 0;
    }

    /** Made when asked for, so that an application loads only the features that it uses. */
    public Feature<?> feature() {
        return switch (this) {
            case FINALLY -> new FinallyFeature();
            case CAPTURE -> new CaptureFeature();
            case DEFERRABLE -> new DeferrableFeature();
            case RESTARTABLE -> new RestartableFeature();
            case PARK -> new ParkFeature();
            case RETHROW -> new RethrowFeature();
            case ON_ERROR -> new OnErrorFeature();
            case ON_SUCCESS -> new OnSuccessFeature();
            case SPLIT -> new SplitFeature();
            case RETRY -> new RetryFeature();
            case DEFER_ERRORS -> new DeferErrorsFeature();
            case WARNINGS_AS_ERRORS -> new WarningsAsErrorsFeature();
            case MUFFLE -> new MuffleFeature();
            case USE_POLICY -> new UsePolicyFeature();
            case ON_CONDITION -> new OnConditionFeature();
            case LOG_CONDITIONS -> new LogConditionsFeature();
            case ENTRY -> new EntryFeature();
        };
    }

    /** The settings of all features. */
    public static List<Setting> settings() {
        return Settings.LIST;
    }

    private static Map<String, Class<? extends Annotation>> annotationsByName() {
        Map<String, Class<? extends Annotation>> byName = new HashMap<>();
        for (FeatureKind kind : values()) {
            for (Class<? extends Annotation> annotation : kind.annotations) {
                byName.put(annotation.getName(), annotation);
            }
        }
        return Map.copyOf(byName);
    }

    /** Made on first use, which an application without overrides never comes to. */
    private static final class Settings {
        static final List<Setting> LIST = Stream.of(values())
                .flatMap(kind -> kind.feature().settings().stream())
                .toList();
    }
}
