package dev.recourse.aspects.internal.feature;

import dev.recourse.aspects.internal.declaration.Setting;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every feature, outermost first. This is the order in which annotations nest. */
public final class Features {
    /** Those outside a transaction. */
    public static final List<Feature<?>> OUTER = List.of(
            new FinallyFeature(),
            new CaptureFeature(),
            new DeferrableFeature(),
            new RestartableFeature(),
            new ParkFeature(),
            new RethrowFeature(),
            new OnErrorFeature(),
            new OnSuccessFeature(),
            new SplitFeature(),
            new RetryFeature());

    /** Those inside a transaction. */
    static final List<Feature<?>> INNER = List.of(
            new DeferErrorsFeature(),
            new WarningsAsErrorsFeature(),
            new MuffleFeature(),
            new UsePolicyFeature(),
            new OnConditionFeature(),
            new LogConditionsFeature(),
            new EntryFeature());

    public static final List<Feature<?>> ALL =
            Stream.concat(OUTER.stream(), INNER.stream()).toList();

    public static final Map<String, Class<? extends Annotation>> ANNOTATIONS = ALL.stream()
            .flatMap(feature -> feature.annotations().stream())
            .collect(Collectors.toUnmodifiableMap(Class::getName, type -> type));

    private Features() {}

    public static List<Setting> settings() {
        return Settings.LIST;
    }

    /** Made on first use, which an application without overrides never comes to. */
    private static final class Settings {
        static final List<Setting> LIST =
                ALL.stream().flatMap(feature -> feature.settings().stream()).toList();
    }
}
