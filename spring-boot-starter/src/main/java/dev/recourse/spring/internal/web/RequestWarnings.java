package dev.recourse.spring.internal.web;

import dev.recourse.internal.integration.ConditionTexts;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiConsumer;

/** The warnings of one request, on their way into its response headers. Any thread can add to them. */
final class RequestWarnings {
    private static final String TEXT_HEADER = "Recourse-Warning";
    private static final String COUNT_HEADER = "Recourse-Warning-Count";

    // Together they stay under 3 kB. Proxies commonly refuse a response whose headers pass 4 kB.
    private static final int MOST = 10;
    private static final int LONGEST = 250;

    private static final String CUT = "...";
    private static final String PLAIN_MARKS = " -._~:/()[]*'!?=@#";

    private final ClientTexts texts;
    private final List<String> unsent = new ArrayList<>();
    private long count;
    private long counted;

    RequestWarnings(WebProperties.Warnings settings) {
        this.texts = new ClientTexts(settings.shownTypes());
    }

    void hear(Object warning) {
        if (texts.showsWarning(warning)) {
            add(warning);
        }
    }

    private synchronized void add(Object warning) {
        if (count++ < MOST) {
            // Masked now, while the calls that hold the secrets are still there.
            unsent.add(encode(ConditionTexts.masked(ConditionTexts.raw(warning), LONGEST, warning)));
        }
    }

    /** Writes what has come since the last time. */
    synchronized void send(BiConsumer<String, String> addHeader, BiConsumer<String, String> setHeader) {
        unsent.forEach(text -> addHeader.accept(TEXT_HEADER, text));
        unsent.clear();
        if (count > counted) {
            counted = count;
            setHeader.accept(COUNT_HEADER, Long.toString(count));
        }
    }

    /** Percent-encoded UTF-8, cut between characters. Commas are encoded, since clients join headers with them. */
    private static String encode(String text) {
        StringBuilder encoded = new StringBuilder();
        for (int c : text.strip().codePoints().toArray()) {
            String next = c < 128 && (Character.isLetterOrDigit(c) || PLAIN_MARKS.indexOf(c) >= 0)
                    ? Character.toString(c)
                    : HexFormat.of()
                            .withPrefix("%")
                            .withUpperCase()
                            .formatHex(Character.toString(c).getBytes(StandardCharsets.UTF_8));
            if (encoded.length() + next.length() > LONGEST) {
                return encoded + CUT;
            }
            encoded.append(next);
        }
        return encoded.toString();
    }
}
