package dev.recourse.internal.text;

import dev.recourse.internal.util.CallFrame.Argument;
import dev.recourse.internal.util.Texts;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts that must not be written, and the masking of them. One thread fills and uses it. */
public final class Secrets {
    public static final String MASK = "***";

    /** How many characters of a condition's text are written. */
    public static final int LONGEST_TEXT = 2_000;

    // A shorter secret is masked only as a word of its own, or the masks in other words would give it away.
    private static final int SHORTEST_IN_WORDS = 4;
    private static final int SEARCHED_PARTS = 100;
    private static final int LOOKAHEAD = 500;
    private static final Pattern SCHEME = Pattern.compile("(?i)(?:Bearer|Basic) ");
    private static final List<String> PLAIN_CONTAINERS = List.of(
            "java.util.",
            "com.google.common.collect.",
            "jakarta.ws.rs.core.",
            "kotlin.collections.",
            "org.apache.catalina.util.",
            "org.springframework.http.",
            "org.springframework.ui.",
            "org.springframework.util.");

    private final SecretNames names;
    private final Set<String> texts = new LinkedHashSet<>();

    public Secrets(SecretNames names) {
        this.names = names;
    }

    public Set<String> texts() {
        return texts;
    }

    boolean isSecret(Argument argument) {
        return argument.sensitive() || names.matches(argument.name());
    }

    /** Learns the secrets among these arguments and inside their records and containers. */
    public Secrets learn(List<Argument> arguments) {
        for (Argument argument : arguments) {
            search(argument, false, SEARCHED_PARTS);
        }
        return this;
    }

    /** Gives how many more parts may be searched. */
    private int search(Argument argument, boolean inSecret, int allowed) {
        Object value = argument.value();
        int left = allowed;
        if (value == null || value instanceof Boolean) {
            return left;
        }
        boolean secret = inSecret || isSecret(argument);
        try {
            if (value instanceof Map.Entry<?, ?> entry) {
                return left == 0 ? 0 : search(ValueParts.valueOf(entry), secret, left - 1);
            }
            List<Argument> parts = isSearched(value, secret) ? ValueParts.of(value, left) : null;
            if (parts == null) {
                if (secret) {
                    add(value);
                }
                return left;
            }
            for (int i = 0; i < parts.size() && left > 0; i++) {
                left = search(parts.get(i), secret, left - 1);
            }
        } catch (Exception | StackOverflowError | LinkageError | AssertionError e) {
            // A value that cannot be read cannot have got into a text either.
            return left;
        }
        return left;
    }

    private static boolean isSearched(Object value, boolean secret) {
        if (value instanceof char[] || value instanceof byte[]) {
            return false;
        }
        // Another library's collection may load itself from a database when it is read.
        return secret || value instanceof Record || value instanceof Object[] || isPlainContainer(value);
    }

    private static boolean isPlainContainer(Object value) {
        String name = value.getClass().getName();
        return name.startsWith("java.util.")
                || (!name.startsWith("java.") && PLAIN_CONTAINERS.stream().anyMatch(name::startsWith));
    }

    private void add(Object value) {
        if (value instanceof char[] chars) {
            char[] start = Arrays.copyOf(chars, Math.min(chars.length, LONGEST_TEXT));
            addText(new String(start));
            addText(Arrays.toString(start));
        } else if (value instanceof byte[] bytes) {
            byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, LONGEST_TEXT));
            addText(new String(start, StandardCharsets.UTF_8));
            addText(Arrays.toString(start));
        } else {
            addText(ValueParts.ownText(value));
        }
    }

    private void addText(String text) {
        // No more of it than this can be in a text that is written.
        String start = text.substring(0, Math.min(text.length(), LONGEST_TEXT)).strip();
        if (!start.isEmpty()) {
            texts.add(start);
            // A list of errors has escaped its lines already.
            texts.add(Texts.oneLine(start));
            Matcher scheme = SCHEME.matcher(start);
            if (scheme.lookingAt()) {
                texts.add(start.substring(scheme.end()));
            }
        }
    }

    /** The text, masked and cut, on one line. */
    public String line(String text) {
        return Texts.oneLine(mask(text, LONGEST_TEXT));
    }

    /** The start of the text, masked. A secret that the cut goes through is masked too. */
    public String mask(String text, int longest) {
        int end = Math.min(text.length(), longest);
        if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
            end--;
        }
        // All are found before any is replaced, since secrets can overlap.
        BitSet hidden = new BitSet();
        // A little further than the cut, since a shape may be known only by its end.
        SecretPatterns.hide(text.substring(0, Math.min(text.length(), end + LOOKAHEAD)), names, hidden);
        for (String secret : texts) {
            String window = text.substring(0, Math.min(text.length(), end + secret.length()));
            for (int at = window.indexOf(secret); at >= 0; at = window.indexOf(secret, at + 1)) {
                int after = at + secret.length();
                if (secret.length() >= SHORTEST_IN_WORDS || !(isInWord(text, at - 1) || isInWord(text, after))) {
                    hidden.set(at, after);
                }
            }
        }
        StringBuilder masked = new StringBuilder();
        for (int i = 0; i < end; i++) {
            if (hidden.get(i)) {
                masked.append(MASK);
                i = hidden.nextClearBit(i) - 1;
            } else {
                masked.append(text.charAt(i));
            }
        }
        return end < text.length() ? masked + "..." : masked.toString();
    }

    private static boolean isInWord(String text, int index) {
        return index >= 0 && index < text.length() && Character.isLetterOrDigit(text.charAt(index));
    }
}
