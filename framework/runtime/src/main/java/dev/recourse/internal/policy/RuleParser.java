package dev.recourse.internal.policy;

import dev.recourse.internal.NearMisses;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a rule from the words of the configuration. */
final class RuleParser {
    private static final List<String> STEPS =
            Stream.of(Verb.values()).map(Verb::word).toList();
    private static final List<String> KEYWORDS =
            When.KEYWORDS.stream().map(When::word).toList();
    private static final List<String> USUAL_PACKAGES =
            List.of("java.lang.", "java.io.", "java.util.", "java.util.concurrent.", "dev.recourse.");

    private final Place place;
    private final @Nullable ClassLoader loader;

    private RuleParser(Place place, @Nullable ClassLoader loader) {
        this.place = place;
        this.loader = loader == null ? RuleParser.class.getClassLoader() : loader;
    }

    static Rule parse(String policy, String when, List<String> then, @Nullable ClassLoader loader) {
        String word = Objects.requireNonNull(when, "when").strip();
        RuleParser parser = new RuleParser(new Place(policy, word.isEmpty() ? "\"\"" : word), loader);
        return new Rule(
                parser.when(word),
                Objects.requireNonNull(then, "then").stream().map(parser::step).toList());
    }

    private When when(String word) {
        if (KEYWORDS.contains(word)) {
            return When.KEYWORDS.get(KEYWORDS.indexOf(word));
        }
        Class<?> type = load(word);
        if (type != null) {
            return When.of(type);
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

    private Move step(String text) {
        String[] parts = Objects.requireNonNull(text, "step").split("=", 2);
        String word = parts[0].strip();
        if (!STEPS.contains(word)) {
            throw place.mistake(
                    "there is no step named \"" + word + "\"",
                    NearMisses.question(word, STEPS) + "The steps are " + String.join(", ", STEPS) + ".");
        }
        Verb verb = Verb.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
        String argument = parts.length == 1 ? null : parts[1].strip();
        return switch (verb) {
            case USE_VALUE -> useValue(argument);
            case RESTART -> restart(argument);
            case RETRY -> argument == null ? Move.of(verb) : counted(word, argument, "repeats", Move::retry);
            case SKIP -> argument == null ? Move.of(verb) : counted(word, argument, "skips", Move::skip);
            default -> {
                if (argument != null) {
                    throw place.mistake(word + " takes no value", "Write just " + word + ".");
                }
                yield Move.of(verb);
            }
        };
    }

    private Move useValue(@Nullable String text) {
        if (text == null) {
            throw place.mistake("use-value needs a value", "Write it as in use-value=0.");
        }
        return Move.useText(text);
    }

    private Move restart(@Nullable String name) {
        if (name == null || name.isEmpty()) {
            throw place.mistake("restart needs a name", "Write it as in restart=abort.");
        }
        return Move.restart(name, new Object[0]);
    }

    private Move counted(String word, String count, String noun, IntFunction<Move> step) {
        try {
            return step.apply(Integer.parseInt(count));
        } catch (IllegalArgumentException e) {
            throw place.mistake(
                    word + "=" + count + " does not give a number of " + noun,
                    "Write just " + word + ", or a number from 1 up, as in " + word + "=3.");
        }
    }
}
