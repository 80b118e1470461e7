package dev.recourse.aspects.internal.feature;

import dev.recourse.Attempt;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * Tells whether a retried method's class uses {@link Attempt}, whose time needs the clock to be read as each call
 * begins. That would cost the other retries about as much as all the rest of their advice.
 */
final class AttemptUse {
    private static final String NAME = Attempt.class.getName().replace('.', '/');

    private static final ClassValue<Boolean> USES = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            try (InputStream file =
                    type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                return file == null || new String(file.readAllBytes(), StandardCharsets.ISO_8859_1).contains(NAME);
            } catch (IOException e) {
                return true;
            }
        }
    };

    private AttemptUse() {}

    /** True also where the class file cannot be read. */
    static boolean isIn(AdvisedMethod method) {
        return !method.isCompiling()
                && (USES.get(method.hierarchy().type().loaded())
                        || USES.get(method.member().method().owner().loaded()));
    }
}
