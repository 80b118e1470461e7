package dev.recourse.internal.policy;

import dev.recourse.internal.util.NearMisses;
import dev.recourse.internal.util.SetupMistakes;
import dev.recourse.spi.PolicyStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a rule from the words of the configuration. */
final class RuleParser {
    private static final List<String> STEPS = Stream.of(StepType.values())
            .filter(verb -> verb != StepType.CUSTOM)
            .map(StepType::word)
            .toList();
    private static final List<String> KEYWORDS =
            RuleSelector.KEYWORDS.stream().map(RuleSelector::word).toList();
    private static final List<String> USUAL_PACKAGES =
            List.of("java.lang.", "java.io.", "java.util.", "java.util.concurrent.", "dev.recourse.");

    private final RuleLocation place;
    private final Map<String, PolicyStep> custom;
    private final @Nullable ClassLoader loader;

    private RuleParser(RuleLocation place, @Nullable ClassLoader loader, Map<String, PolicyStep> custom) {
        this.custom = custom;
        this.place = place;
        this.loader = loader == null ? RuleParser.class.getClassLoader() : loader;
    }

    /** The known steps of the user's own, and more. */
    static Map<String, PolicyStep> withSteps(Map<String, PolicyStep> known, List<? extends PolicyStep> more) {
        Map<String, PolicyStep> all = new TreeMap<>(known);
        for (PolicyStep step : more) {
            String name = step.name();
            if (!name.matches("[^\\s=,]+") || STEPS.contains(name) || all.put(name, step) != null) {
                throw SetupMistakes.illegalArgument(
                        "The step " + step.getClass().getName() + " cannot be named \"" + name
                                + "\".\nGive it one word that no other step has.");
            }
        }
        return all;
    }

    static Rule parse(
            String policy,
            String when,
            List<String> then,
            @Nullable ClassLoader loader,
            Map<String, PolicyStep> custom) {
        String word = Objects.requireNonNull(when, "when").strip();
        RuleParser parser = new RuleParser(new RuleLocation(policy, word.isEmpty() ? "\"\"" : word), loader, custom);
        return new Rule(
                parser.when(word),
                Objects.requireNonNull(then, "then").stream().map(parser::step).toList());
    }

    private RuleSelector when(String word) {
        if (KEYWORDS.contains(word)) {
            return RuleSelector.KEYWORDS.get(KEYWORDS.indexOf(word));
        }
        Class<?> type = load(word);
        if (type != null) {
            return RuleSelector.of(type);
        }
        List<String> meant = new ArrayList<>(NearMisses.of(word, KEYWORDS));
        String simpleName = word.substring(word.lastIndexOf('.') + 1);
        USUAL_PACKAGES.stream()
                .map(prefix -> prefix + simpleName)
                .filter(name -> load(name) != null)
                .forEach(meant::add);
        throw place.mistake(
                "there is no such class or kind",
                NearMisses.question(meant) + "Give the full name of a class, or one of " + String.join(", ", KEYWORDS)
                        + ".");
    }

    private @Nullable Class<?> load(String name) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            // A nested class may be written with dots.
            int dot = name.lastIndexOf('.');
            return dot < 0 ? null : load(name.substring(0, dot) + '$' + name.substring(dot + 1));
        }
    }

    private DefaultStep step(String text) {
        String[] parts = Objects.requireNonNull(text, "step").split("=", 2);
        String word = parts[0].strip();
        PolicyStep own = custom.get(word);
        if (own != null) {
            return DefaultStep.custom(own, parts.length == 1 ? null : parts[1].strip());
        }
        if (!STEPS.contains(word)) {
            List<String> known =
                    Stream.concat(STEPS.stream(), custom.keySet().stream()).toList();
            throw place.mistake(
                    "there is no step named \"" + word + "\"",
                    NearMisses.question(word, known) + "The steps are " + String.join(", ", known) + ".");
        }
        StepType verb = StepType.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
        String argument = parts.length == 1 ? null : parts[1].strip();
        return switch (verb) {
            case USE_VALUE -> useValue(argument);
            case RESTART -> restart(argument);
            case RETRY ->
                argument == null ? DefaultStep.of(verb) : counted(word, argument, "repeats", DefaultStep::retry);
            case SKIP -> argument == null ? DefaultStep.of(verb) : counted(word, argument, "skips", DefaultStep::skip);
            default -> {
                if (argument != null) {
                    throw place.mistake(word + " takes no value", "Write just " + word + ".");
                }
                yield DefaultStep.of(verb);
            }
        };
    }

    private DefaultStep useValue(@Nullable String text) {
        if (text == null) {
            throw place.mistake("use-value needs a value", "Write it as in use-value=0.");
        }
        return DefaultStep.useText(text);
    }

    private DefaultStep restart(@Nullable String name) {
        if (name == null || name.isEmpty()) {
            throw place.mistake("restart needs a name", "Write it as in restart=abort.");
        }
        return DefaultStep.restart(name, new Object[0]);
    }

    private DefaultStep counted(String word, String count, String noun, IntFunction<DefaultStep> step) {
        try {
            return step.apply(Integer.parseInt(count));
        } catch (IllegalArgumentException e) {
            throw place.mistake(
                    word + "=" + count + " does not give a number of " + noun,
                    "Write just " + word + ", or a number from 1 up, as in " + word + "=3.");
        }
    }
}
