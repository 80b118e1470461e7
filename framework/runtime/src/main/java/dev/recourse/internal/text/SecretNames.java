package dev.recourse.internal.text;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words that make a name that of a secret. Case and punctuation do not count. */
public record SecretNames(List<String> words) {
    public static final SecretNames DEFAULT =
            new SecretNames(List.of("password", "passwd", "passphrase", "secret", "token", "credential", "apikey"));

    private static final Pattern ASSIGNED_NAME = Pattern.compile("(?<![\\w-])[\\w-]++=");
    private static final Pattern VALUE = Pattern.compile("'[^']*+'?|\"[^\"]*+\"?|[^\\s,;&)\\]}]++");

    public SecretNames {
        for (String word : words) {
            if (plain(word).isEmpty()) {
                throw new IllegalArgumentException(
                        "A secret name needs a letter or a digit, but \"" + word + "\" has none.");
            }
        }
        words = words.stream().map(SecretNames::plain).toList();
    }

    public boolean matches(String name) {
        String plain = plain(name);
        for (String word : words) {
            if (plain.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Marks the values that follow a secret name and an equals sign, as in a query or a generated toString. */
    void hideAssigned(String text, BitSet hidden) {
        Matcher name = ASSIGNED_NAME.matcher(text);
        while (name.find()) {
            Matcher value = VALUE.matcher(text).region(name.end(), text.length());
            if (matches(name.group()) && value.lookingAt()) {
                hidden.set(value.start(), value.end());
            }
        }
    }

    private static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                plain.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return plain.toString();
    }
}
