package dev.recourse.internal.text;

import dev.recourse.DeferredErrorsException;
import dev.recourse.internal.util.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the causes and suppressed failures of a throwable, which may be endless or form a cycle. */
public final class Throwables {
    /** How many throwables of one failure are written. */
    public static final int MOST = 50;

    private Throwables() {}

    /** The throwable and then its causes, each once. */
    public static List<Throwable> chain(Throwable thrown) {
        List<Throwable> chain = new ArrayList<>();
        Set<Throwable> seen = identitySet();
        for (Throwable each = thrown; each != null && chain.size() < MOST && seen.add(each); each = each.getCause()) {
            chain.add(each);
        }
        return chain;
    }

    /** The chain, and then what its members carry, with their chains. It ends one past the limit. */
    public static List<Throwable> all(Throwable thrown) {
        List<Throwable> all = chain(thrown);
        Set<Throwable> seen = identitySet();
        seen.addAll(all);
        for (int i = 0; i < all.size(); i++) {
            List<Throwable> next = carriedBy(all.get(i));
            next.add(all.get(i).getCause());
            for (Throwable each : next) {
                if (each != null && all.size() <= MOST && seen.add(each)) {
                    all.add(each);
                }
            }
        }
        return all;
    }

    /** What it has suppressed, and then the errors that it stands for, of which its message has only the texts. */
    private static List<Throwable> carriedBy(Throwable thrown) {
        List<Throwable> carried = new ArrayList<>(List.of(thrown.getSuppressed()));
        if (thrown instanceof DeferredErrorsException deferred) {
            deferred.errors().stream().limit(MOST).forEach(carried::add);
        }
        return carried;
    }

    /** What to hand to a logger: the throwable itself if all of its text can be written, and otherwise a copy. */
    public static Throwable forLog(Throwable thrown, Secrets secrets) {
        List<Throwable> all = all(thrown);
        if (all.size() <= MOST && all.stream().allMatch(each -> isFit(each, secrets))) {
            return thrown;
        }
        Set<Throwable> uncopied = identitySet();
        uncopied.addAll(all.subList(0, Math.min(all.size(), MOST)));
        uncopied.remove(thrown);
        return copy(thrown, secrets, uncopied);
    }

    private static boolean isFit(Throwable thrown, Secrets secrets) {
        try {
            // Loggers differ in which of these they print.
            return Stream.of(thrown.getMessage(), thrown.getLocalizedMessage(), thrown.toString())
                    .allMatch(text -> text == null || secrets.line(text).equals(text));
        } catch (RuntimeException e) {
            return false;
        }
    }

    private static Throwable copy(Throwable thrown, Secrets secrets, Set<Throwable> uncopied) {
        Throwable cause = thrown.getCause();
        Throwable copy = new Masked(
                headline(thrown, secrets),
                cause != null && uncopied.remove(cause) ? copy(cause, secrets, uncopied) : null);
        copy.setStackTrace(thrown.getStackTrace());
        for (Throwable suppressed : carriedBy(thrown)) {
            if (uncopied.remove(suppressed)) {
                copy.addSuppressed(copy(suppressed, secrets, uncopied));
            }
        }
        return copy;
    }

    /** The class and the masked message, on one line. */
    public static String headline(Throwable thrown, Secrets secrets) {
        return thrown.getClass().getName() + ": " + secrets.line(Texts.of(thrown));
    }

    private static Set<Throwable> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    /** Stands in for a throwable in a log. Its message starts with the class of the original. */
    private static final class Masked extends Exception {
        Masked(String headline, @Nullable Throwable cause) {
            super(headline, cause);
        }
    }
}
