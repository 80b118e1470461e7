package dev.recourse.internal.text;

import java.util.List;
import java.util.Set;

/** The words that make a name that of a secret. Case and punctuation do not count. */
public record SecretNames(List<String> words) {
    public static final SecretNames DEFAULT = new SecretNames(List.of(
            "password", "passwd", "passphrase", "secret", "token", "credential", "apikey", "accesskey", "privatekey"));

    // These are secret only as whole names: an authorizationDate is not.
    private static final Set<String> HEADERS = Set.of("authorization", "proxyauthorization", "cookie", "setcookie");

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
        return HEADERS.contains(plain) || plain.equals("pwd");
    }

    /** Whether it is a header, whose value can have spaces. */
    static boolean isHeader(String name) {
        return HEADERS.contains(plain(name)) || name.regionMatches(true, 0, "x-", 0, 2);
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
