package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Hierarchy;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.internal.util.NearMisses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The entries of {@code recourse.methods} that concern one class, checked and converted. */
public final class Overrides {
    /** One configured attribute. */
    public record Value(Setting setting, Object value, Selector selector, ClassModel selected) {
        String path() {
            return selector.path() + "." + setting.key();
        }
    }

    private final Supplier<List<Setting>> settings;
    private final List<Value> values = new ArrayList<>();
    private final List<Mistake> mistakes = new ArrayList<>();

    public Overrides(Hierarchy hierarchy, List<Selector> selectors, Supplier<List<Setting>> settings) {
        this.settings = settings;
        for (ClassModel type : hierarchy.types()) {
            for (Selector selector : selectors) {
                if (selector.names(type.name())) {
                    read(selector, type, hierarchy);
                }
            }
        }
        // The sort is stable, so among equals the nearest class stays first.
        values.sort(Comparator.comparingInt(value -> -value.selector().precedence()));
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }

    /** The values that take effect on one method, the strongest first. */
    public List<Value> of(Member member, List<AnnotationSearch.Found> annotations, boolean handler) {
        if (values.isEmpty()) {
            return List.of();
        }
        return values.stream()
                .filter(value -> {
                    boolean tunes = annotations.stream()
                            .anyMatch(found -> found.type() == value.setting().annotation());
                    boolean adds = value.setting().standsAlone();
                    return value.selector().method() != null
                            ? value.selector().names(member) && (tunes || adds)
                            : tunes || (adds && !handler && AnnotationSearch.covers(value.selected(), member));
                })
                .toList();
    }

    /** A mistake for each value that found no annotation to override. */
    public List<Mistake> unused(Set<Value> used) {
        List<Mistake> unused = new ArrayList<>();
        for (Value value : values) {
            if (!used.contains(value)) {
                unused.add(new Mistake(value.path() + ": " + lacking(value)));
            }
        }
        return unused;
    }

    private static String lacking(Value value) {
        String owner = value.selected().simpleName();
        if (value.setting().standsAlone()) {
            return owner + " declares no public instance method to apply it to.\nName a method, as in "
                    + value.selector().text() + "#method.";
        }
        String method = value.selector().method();
        return (method == null ? "no method of " + owner + " has @" : owner + "." + method + " has no @")
                + value.setting().annotation().getSimpleName()
                + ".\nAdd the annotation or remove the key. Only policy, retry and split work without an annotation.";
    }

    private void read(Selector selector, ClassModel selected, Hierarchy hierarchy) {
        String method = selector.method();
        if (method != null && hierarchy.members().stream().noneMatch(selector::names)) {
            List<String> near = NearMisses.of(
                            method,
                            hierarchy.members().stream().map(Member::name).toList())
                    .stream()
                    .flatMap(name -> hierarchy.named(name, null).stream().map(Member::signature))
                    .toList();
            mistakes.add(new Mistake(selector.path() + ": " + selected.simpleName() + " has no such method.\n"
                    + NearMisses.question(near) + "Write Class#method, or Class#method(Type,Type) for one overload."));
            return;
        }
        selector.values().forEach((key, text) -> {
            try {
                Setting setting = setting(key);
                values.add(new Value(
                        setting,
                        SettingValues.convert(
                                setting, text, hierarchy.type().loaded().getClassLoader()),
                        selector,
                        selected));
            } catch (Refusal refusal) {
                mistakes.add(new Mistake(selector.path() + "." + key + ": " + refusal.getMessage()));
            }
        });
    }

    private Setting setting(String key) {
        return settings.get().stream()
                .filter(setting -> setting.key().equals(key))
                .findFirst()
                .orElseThrow(() -> unknown(key));
    }

    private Refusal unknown(String key) {
        List<String> keys = settings.get().stream().map(Setting::key).toList();
        List<String> near = NearMisses.of(key, keys);
        if (near.isEmpty()) {
            // The right word at the wrong depth.
            near = keys.stream()
                    .filter(known -> known.endsWith("." + key) || key.endsWith("." + known))
                    .toList();
        }
        String group = key.split("\\.", -1)[0] + ".";
        List<String> siblings =
                keys.stream().filter(known -> known.startsWith(group)).toList();
        String known = siblings.isEmpty()
                ? "A key starts with one of: "
                        + keys.stream()
                                .map(name -> name.split("\\.", -1)[0])
                                .distinct()
                                .collect(Collectors.joining(", "))
                : "The keys here are: " + String.join(", ", siblings);
        return new Refusal("there is no such key", NearMisses.question(near) + known + ".");
    }
}
