package dev.recourse.aspects.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.feature.FeatureKind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettingsTest {
    @Test
    void everyAttributeHasAKeyButForAliases() {
        List<String> tunable = FeatureKind.settings().stream()
                .map(setting -> setting.annotation().getSimpleName() + "." + setting.attribute())
                .toList();

        assertThat(FeatureKind.ANNOTATIONS.values().stream()
                        .flatMap(type -> Stream.of(type.getDeclaredMethods())
                                .map(method -> type.getSimpleName() + "." + method.getName()))
                        .filter(name -> !tunable.contains(name)))
                .containsExactlyInAnyOrder(
                        "Parkable.value",
                        "Parkable.name",
                        "MuffleWarnings.value",
                        "MuffleMessages.value",
                        "WarningsAsErrors.value",
                        "WithWarning.value",
                        "WithMessage.value");
        assertThat(FeatureKind.settings())
                .filteredOn(setting -> setting.key().startsWith("on-error."))
                .extracting(Setting::key, Setting::defaultValue)
                .containsExactly(
                        tuple("on-error.handler", null),
                        tuple("on-error.on", null),
                        tuple("on-error.except", null),
                        tuple("on-error.or-else", null),
                        tuple("on-error.rethrow", "false"),
                        tuple("on-error.search-causes", "false"));
    }
}
