package dev.recourse.internal.text;

import dev.recourse.DeferredErrorsException;
import dev.recourse.WarningException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The secrets of conditions that outlive their calls, kept beside them so that the conditions stay untouched. */
public final class KeptSecrets {
    // An exception that is thrown again and again must not collect secrets for ever.
    private static final int MOST = 256;

    private static final WeakIdentityMap<List<String>> KEPT = new WeakIdentityMap<>();

    private KeptSecrets() {}

    /** Keeps these for as long as the condition lives. */
    public static void keep(Object condition, Collection<String> secrets) {
        KEPT.update(condition, List.of(), known -> latest(known, secrets));
    }

    /** The newer secrets and as many of the older as there is room for. */
    public static List<String> latest(List<String> older, Collection<String> newer) {
        return Stream.concat(newer.stream(), older.stream())
                .distinct()
                .limit(MOST)
                .toList();
    }

    /** Adds what is kept for a condition and for all that it carries. */
    public static void recall(Object condition, Collection<String> secrets) {
        if (KEPT.isEmpty()) {
            return;
        }
        for (Object each : withCarried(condition)) {
            secrets.addAll(KEPT.getOrDefault(each, List.of()));
        }
    }

    private static List<Object> withCarried(Object condition) {
        if (!(condition instanceof Throwable thrown)) {
            return List.of(condition);
        }
        List<Object> carried = new ArrayList<>();
        for (Throwable each : Throwables.all(thrown)) {
            carried.add(each);
            if (each instanceof WarningException converted) {
                carried.add(converted.warning());
            } else if (each instanceof DeferredErrorsException deferred) {
                deferred.errors().stream()
                        .limit(Throwables.MOST)
                        .map(Throwables::chain)
                        .forEach(carried::addAll);
            }
        }
        return carried;
    }
}
