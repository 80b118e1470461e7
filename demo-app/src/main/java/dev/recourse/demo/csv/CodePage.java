package dev.recourse.demo.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Judges whether a file that is not UTF-8 can be taken for Windows-1252. A detector alone will not do: a few accents in
 * a table of codes and numbers are too little for its statistics, so it is believed only where the text looks wrong.
 */
final class CodePage {

    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int SAMPLE_BYTES = 1 << 20;
    private static final int LONGEST_CELL = 200;

    private static final Pattern HIGH_BYTE = Pattern.compile("[\\x80-\\xff]");
    private static final Pattern UTF8_SEQUENCE =
            Pattern.compile("[\\xc2-\\xdf][\\x80-\\xbf]|[\\xe0-\\xf4][\\x80-\\xbf]{2}");

    /** What another alphabet looks like as Windows-1252: whole words of accented letters. */
    private static final Pattern OTHER_ALPHABET = Pattern.compile("[^\\x00-\\x7f]{3}");

    /** What the letters of another Latin code page look like: symbols inside a word, or no character at all. */
    private static final Pattern STRAY_SYMBOL =
            Pattern.compile("\\p{L}[†‡ˆ‰‹›™˜ƒ‚„¡¢£¤¥¦§¨©¬¯±³µ¶¸¹¼½¾¿]\\p{L}|\\x{fffd}");

    private CodePage() {}

    /** Returns the guess that the file is Windows-1252, or refuses a file that would be misread so. */
    static Guess guess(Path file, long line) throws IOException {
        byte[] sample = cellsBeyondAscii(file);
        String bytes = new String(sample, ISO_8859_1);
        String western = new String(sample, WESTERN);
        long high = count(HIGH_BYTE, bytes);
        long utf8 = count(UTF8_SEQUENCE, bytes);
        String detected = detect(sample);
        boolean mostlyUtf8 = utf8 * 3 > high;
        if (!mostlyUtf8 && !detected.isEmpty() && count(OTHER_ALPHABET, western) * 10 > high) {
            throw unknown(line, "It may be " + detected + ". ");
        }
        if (utf8 * 20 > high) {
            throw new UnreadableFileException("The file mixes encodings: some of it is UTF-8, but line " + line
                    + " is not. Retype the accented letters there, and save the file as CSV UTF-8.");
        }
        if ((count(OTHER_ALPHABET, western) * 2 + count(STRAY_SYMBOL, western) * 4) * 5 > high * 2) {
            throw unknown(line, "");
        }
        return new Guess(
                "encoding",
                "the file is not UTF-8; read as windows-1252, which gives "
                        + Text.quote(western.lines().findFirst().orElse("").strip())
                        + ". If that is wrong, name the encoding");
    }

    private static UnreadableFileException unknown(long line, String hint) {
        return new UnreadableFileException(
                "Line " + line + " is not UTF-8, and the file does not look like windows-1252. " + hint
                        + "Save it as CSV UTF-8, or name its encoding.");
    }

    /** Returns the detector's answer if that is other than Windows-1252, and otherwise nothing. */
    private static String detect(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return name == null || name.equalsIgnoreCase(WESTERN.name()) ? "" : name;
    }

    private static long count(Pattern pattern, String text) {
        return pattern.matcher(text).results().count();
    }

    /** Gathers, one to a line, the cells that say something about the encoding. */
    private static byte[] cellsBeyondAscii(Path file) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        byte[] cell = new byte[LONGEST_CELL];
        int length = 0;
        boolean telling = false;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            for (int b = 0; b >= 0 && sample.size() < SAMPLE_BYTES; ) {
                b = in.read();
                boolean separator = b < ' ' || b == ',' || b == ';' || b == '"';
                if (!separator) {
                    cell[length++] = (byte) b;
                    telling |= b > 127;
                }
                if (separator || length == cell.length) {
                    if (telling) {
                        sample.write(cell, 0, length);
                        sample.write('\n');
                    }
                    length = 0;
                    telling = false;
                }
            }
        }
        return sample.toByteArray();
    }
}
