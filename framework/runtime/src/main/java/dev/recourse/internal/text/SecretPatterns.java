package dev.recourse.internal.text;

import dev.recourse.internal.util.Lists;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds secrets in a text by their shape, or by the name that stands before them. */
final class SecretPatterns {
    /** The group of each is the secret. */
    private static final List<Pattern> SHAPES = Stream.of(
                    "://[^\\s/:@]*+:([^\\s/]+)@",
                    "(?i)\\bjdbc:oracle:\\w++:[^\\s/@]++/([^\\s@]++)@",
                    "\\b(?:Bearer|Basic) (?=[\\w.~+/-]*[\\d=_.~+/-][\\w=]|\\w+=|\\w*[a-z][A-Z])([\\w.~+/-]{8,}+=*+)",
                    "(?<![\\w-])(eyJ[\\w-]++\\.[\\w-]++\\.[\\w-]*+)",
                    "-----BEGIN [A-Z ]*PRIVATE KEY-----([^-]++)")
            .map(Pattern::compile)
            .toList();

    private static final Pattern NAME = Pattern.compile("(?<![\\w-])[\\w-]++");
    private static final String QUOTED = "\\\\\".*?(?:\\\\\"|$)|\"(?:[^\"\\\\]++|\\\\.)*+\"?|'[^']*+'?|\\[[^\\]]*+]?";
    private static final String WORD = "[^\\s,;&)\\]}]++";

    /** What may follow a secret name: an assignment, JSON, a quoted value, and XML. */
    private static final List<Pattern> AFTER_NAME = Stream.of(
                    "(?: = |=)(" + QUOTED + "|" + WORD + ")",
                    "\\\\?[\"']\\s*+:\\s*+(" + QUOTED + "|" + WORD + ")",
                    ": ?+(" + QUOTED + ")",
                    ">([^<]++)</",
                    // In "password: required" the word is no secret, so a bare one must end its phrase and have more
                    // than letters.
                    ": ?+(?![\\p{L}]++\\.?(?:[\\s,;&)\\]}]|$))(" + WORD + ")(?=[\\r\\n,;)\\]}]|$)")
            .map(Pattern::compile)
            .toList();

    private static final Pattern AFTER_HEADER = Pattern.compile("(?:: ?+|=)(" + QUOTED + "|[^\\r\\n,&}]++)");
    private static final Pattern AFTER_OPTION = Pattern.compile(" (" + QUOTED + "|[^\\s-]\\S*+)");

    private SecretPatterns() {}

    /** Sets the bits of the characters to hide. */
    static void hide(String text, SecretNames names, BitSet hidden) {
        for (Pattern shape : SHAPES) {
            Matcher secret = shape.matcher(text);
            while (secret.find()) {
                hidden.set(secret.start(1), secret.end(1));
            }
        }
        Matcher name = NAME.matcher(text);
        while (name.find()) {
            if (names.matches(name.group())) {
                for (Pattern after : patternsAfter(name.group())) {
                    Matcher value = after.matcher(text).region(name.end(), text.length());
                    if (value.lookingAt()) {
                        hidden.set(value.start(1), value.end(1));
                        break;
                    }
                }
            }
        }
    }

    private static List<Pattern> patternsAfter(String name) {
        if (name.startsWith("--")) {
            return Lists.append(AFTER_NAME, AFTER_OPTION);
        }
        if (!SecretNames.isHeader(name)) {
            return AFTER_NAME;
        }
        return List.of(AFTER_NAME.get(1), AFTER_HEADER);
    }
}
