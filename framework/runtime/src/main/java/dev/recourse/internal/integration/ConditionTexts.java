package dev.recourse.internal.integration;

import dev.recourse.internal.diagnostics.DefaultDiagnostics;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.diagnostics.StackFrames;
import dev.recourse.internal.diagnostics.UnwoundCalls;
import dev.recourse.internal.text.KeptSecrets;
import dev.recourse.internal.text.Secrets;
import dev.recourse.internal.text.TextOrigins;
import dev.recourse.internal.util.CallFrame;
import dev.recourse.internal.util.Texts;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text of conditions, for an integration that writes it to a log or a client. */
public final class ConditionTexts {
    public static final int LONGEST = Secrets.LONGEST_TEXT;

    private ConditionTexts() {}

    /** The message, unmasked; or else the name of the class. */
    public static String raw(Object condition) {
        return Texts.of(condition);
    }

    /** The message masked, cut and on one line. */
    public static String forLog(Object condition) {
        return Log.text(condition);
    }

    /** The start of a text, without the secrets of the calls around here and of those that these conditions have left. */
    public static String masked(String text, int longest, Object... conditions) {
        Secrets secrets = UnwoundCalls.secretsOf(null);
        Stream.of(conditions).forEach(condition -> KeptSecrets.recall(condition, secrets.texts()));
        return secrets.mask(text, longest);
    }

    /** Has a value masked wherever this condition is written, if its name is that of a secret. */
    public static void keepIfSecret(Object condition, String name, @Nullable Object value) {
        Set<String> secrets = new Secrets(DefaultDiagnostics.current().secretNames())
                .learn(List.of(new CallFrame.Argument(name, value, false)))
                .texts();
        if (!secrets.isEmpty()) {
            KeptSecrets.keep(condition, secrets);
        }
    }

    /** The classes of the conditions that first had its text: its own, unless Recourse has copied that. */
    public static Set<Class<?>> origins(Object condition) {
        return TextOrigins.of(condition);
    }

    /** A frame as a stack trace has it, on one line. */
    public static String of(StackTraceElement frame) {
        return StackFrames.text(frame);
    }

    /** Logs a failure that nobody else will see, masked. */
    public static void logFailure(String where, Throwable failure) {
        Log.failed(where, failure);
    }
}
