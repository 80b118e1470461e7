package dev.recourse.demo.csv;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of a file, with the guess that was needed to find it. The whole file is checked before a row is read:
 * the first accent may be on the last line.
 */
record Encoding(Charset charset, @Nullable Guess guess, long lines) {

    /** The last line of a valid file, or else the first line that is not valid. */
    private record Scan(boolean valid, long line) {}

    private static final int BLOCK = 65_536;

    /** A byte-order mark decides; then what the user asked for; then the bytes. */
    static Encoding of(Path file, @Nullable String asked) throws IOException {
        Charset wanted = asked == null ? null : named(asked);
        String marked;
        byte[] start;
        try (BOMInputStream in = Records.afterMark(file)) {
            marked = in.getBOMCharsetName();
            start = in.readNBytes(4096);
        }
        Formats.refuseOtherThanText(start);
        if (marked != null) {
            return checked(file, Charset.forName(marked), null);
        }
        if (wanted != null) {
            return checked(file, wanted, null);
        }
        Charset wide = utf16(start);
        if (wide != null) {
            return checked(file, wide, new Guess("encoding", "the file has no byte-order mark; read as " + wide));
        }
        Scan utf8 = scan(file, UTF_8);
        if (utf8.valid()) {
            return new Encoding(UTF_8, null, utf8.line());
        }
        return checked(file, CodePage.WESTERN, CodePage.guess(file, utf8.line()));
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new UnreadableFileException(
                    "There is no encoding named " + Text.quote(name) + ". Examples: UTF-8, windows-1250, Shift_JIS.",
                    e);
        }
    }

    /** The header is ASCII, so in UTF-16 every other byte of it is zero. */
    private static @Nullable Charset utf16(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= start.length / 4) {
            return null;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    private static Encoding checked(Path file, Charset charset, @Nullable Guess guess) throws IOException {
        Scan scan = scan(file, charset);
        if (!scan.valid()) {
            throw new UnreadableFileException("Line " + scan.line() + " is not valid " + charset
                    + ". Save the file again as CSV UTF-8, or name its encoding.");
        }
        return new Encoding(charset, guess, scan.line());
    }

    /** Drives the decoder directly, since a reader that meets a bad byte drops the good text before it. */
    private static Scan scan(Path file, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
        CharBuffer chars = CharBuffer.allocate((int) Math.ceil(BLOCK * decoder.maxCharsPerByte()));
        long line = 1;
        char previous = 0;
        try (InputStream in = Records.afterMark(file)) {
            for (boolean end = false; !end; ) {
                byte[] block = in.readNBytes(bytes.remaining());
                end = block.length == 0;
                CoderResult result = decoder.decode(bytes.put(block).flip(), chars.clear(), end);
                for (int i = 0; i < chars.position(); i++) {
                    char c = chars.get(i);
                    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
                    previous = c;
                }
                if (result.isError()) {
                    return new Scan(false, line);
                }
                bytes.compact();
            }
        }
        return new Scan(true, line);
    }
}
