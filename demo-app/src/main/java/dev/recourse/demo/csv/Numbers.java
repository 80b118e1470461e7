package dev.recourse.demo.csv;

import java.text.Normalizer;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as spreadsheets write them. {@code NumberFormat} would need a locale, which a file does not state. */
final class Numbers {

    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED = Pattern.compile(
            "[+-]?[1-9]\\d{0,2}(?<mark>[ .,'’])\\d{3}(?<rest>(\\k<mark>\\d{3}){0,3}((?!\\k<mark>)[.,]\\d++)?)");

    private static final Pattern FULL_WIDTH = Pattern.compile("^[\\uff01-\\uff5e.,+-]++$");

    /** No ground is higher, so 328.084 can only be a fraction. */
    private static final double HIGHEST_FEET = 30_000;

    /** What the mark in 1,240 or 1.240 stands for. */
    enum Grouping {
        NONE,
        THOUSANDS,
        AMBIGUOUS
    }

    private Numbers() {}

    /** Reads a number that cannot reach a thousand, so that a comma in it is a decimal comma. */
    static OptionalDouble plain(String text) {
        String number = usual(text);
        if (!PLAIN.matcher(number).matches()) {
            return OptionalDouble.empty();
        }
        // Adding zero turns -0.0 into 0.0.
        double value = Double.parseDouble(number.replace(',', '.')) + 0.0;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Reads an elevation. The coordinates beside it show which mark the file uses for decimals. */
    static OptionalDouble feet(String text, String coordinates) {
        return switch (grouping(text, coordinates)) {
            case NONE -> plain(text);
            case THOUSANDS -> plain(usual(text).replace(firstMark(text), ""));
            case AMBIGUOUS -> OptionalDouble.empty();
        };
    }

    static Grouping grouping(String text, String coordinates) {
        Matcher grouped = GROUPED.matcher(usual(text));
        if (!grouped.matches()) {
            return Grouping.NONE;
        }
        String mark = grouped.group("mark");
        if (!".,".contains(mark) || !grouped.group("rest").isEmpty()) {
            return Grouping.THOUSANDS;
        }
        String otherMark = mark.equals(".") ? "," : ".";
        if (coordinates.contains(otherMark) && !coordinates.contains(mark)) {
            return Grouping.THOUSANDS;
        }
        double asThousands = plain(grouped.group().replace(mark, "")).orElseThrow();
        return Math.abs(asThousands) > HIGHEST_FEET ? Grouping.NONE : Grouping.AMBIGUOUS;
    }

    private static String firstMark(String text) {
        return usual(text).replaceAll("[-+\\d]", "").substring(0, 1);
    }

    /** Gives full-width digits, and the signs of typesetters and accountants, their usual spelling. */
    private static String usual(String text) {
        String number = FULL_WIDTH.matcher(text).find() ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
        number = number.replace('−', '-').replace('–', '-');
        if (number.startsWith("(") && number.endsWith(")")) {
            return "-" + number.substring(1, number.length() - 1);
        }
        return number.endsWith("-") ? "-" + number.substring(0, number.length() - 1) : number;
    }
}
