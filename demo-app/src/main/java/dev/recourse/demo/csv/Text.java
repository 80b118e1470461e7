package dev.recourse.demo.csv;

import java.text.Normalizer;

/** Tidies cell text, and makes it fit to be shown. */
public final class Text {

    private static final int QUOTED_LENGTH = 60;

    private Text() {}

    /** Trims, and gives one spelling to text that looks the same: composed accents and ordinary spaces. */
    static String tidy(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        String spaced = cell.substring(start, end).replace('\u00a0', ' ').replace('\u202f', ' ');
        return Normalizer.normalize(spaced, Normalizer.Form.NFC);
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0 || c == 0x200b || c == 0xfeff;
    }

    /** Quotes the start of a value for a message. */
    public static String quote(String value) {
        boolean fits = value.codePointCount(0, value.length()) <= QUOTED_LENGTH;
        String start = fits ? value : value.substring(0, value.offsetByCodePoints(0, QUOTED_LENGTH)) + "...";
        return '"' + printable(start) + '"';
    }

    /** Spells out each character that could break a line, move a terminal's cursor or reorder what is shown. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    out.append("<U+%04X>".formatted(c));
                default -> out.appendCodePoint(c);
            }
        });
        return out.toString();
    }
}
