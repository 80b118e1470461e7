package dev.recourse.internal.diagnostics;

import dev.recourse.internal.text.Values;
import dev.recourse.internal.util.CallFrame;
import dev.recourse.internal.util.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Short forms of users' text and values. */
public final class Excerpts {
    private static final String CUT = "...";

    private Excerpts() {}

    /** A value for a message: short, masked, on one line, and quoted if it is text. It does not fail. */
    public static String of(@Nullable Object value) {
        CallFrame.Argument argument = new CallFrame.Argument("", value, false);
        String text = ofArgument(argument, new CallFrame(Object.class, "", List.of(argument)));
        return value instanceof CharSequence ? '"' + text + '"' : text;
    }

    /** The first characters of a text, and dots if there were more. A surrogate pair counts once and stays whole. */
    public static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + CUT;
    }

    /** One argument of this call, on one line. */
    public static String ofArgument(CallFrame.Argument argument, CallFrame call) {
        return Texts.oneLine(
                Values.render(argument, UnwoundCalls.secretsOf(null).learn(call.arguments())));
    }
}
