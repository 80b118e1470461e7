package dev.recourse.demo.csv;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Tells apart, by their first bytes, the files that people pick by mistake for a CSV file. */
final class Formats {

    private static final String EXPORT =
            " Open it in a spreadsheet program, choose File > Save As > CSV UTF-8, and import that file.";

    private Formats() {}

    static void refuseOtherThanText(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        String lower = text.toLowerCase(Locale.ROOT);
        boolean zip = text.startsWith("PK\3\4");
        boolean workbook = text.startsWith("\u00d0\u00cf\21\u00e0")
                || (zip && lower.matches("(?s).*(\\[content_types]|_rels/|docprops/|xl/|opendocument|\\.iwa).*"))
                || (text.contains("<?xml") && lower.contains("office:spreadsheet"));
        if (workbook) {
            throw new UnreadableFileException("The file is a spreadsheet workbook, not CSV." + EXPORT);
        }
        if (zip || text.startsWith("\37\u008b")) {
            throw new UnreadableFileException("The file is a zip or gzip archive, not CSV. Unpack it first."
                    + " If it is a spreadsheet workbook, export it with File > Save As > CSV UTF-8.");
        }
        if (text.startsWith("%PDF-")) {
            throw new UnreadableFileException("The file is a PDF document, not CSV. Export the table itself as CSV.");
        }
        if (lower.stripLeading().startsWith("<!doctype html")
                || lower.stripLeading().startsWith("<html")) {
            throw new UnreadableFileException("The file is a web page, not CSV. Download the raw CSV file.");
        }
    }
}
