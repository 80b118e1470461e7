package dev.recourse.internal.text;

import java.util.List;

/** The words that make a name that of a secret. Case and punctuation do not count. */
public record SecretNames(List<String> words) {
    public static final SecretNames DEFAULT =
            new SecretNames(List.of("password", "passwd", "passphrase", "secret", "token", "credential", "apikey"));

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
