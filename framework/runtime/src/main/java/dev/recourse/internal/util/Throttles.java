package dev.recourse.internal.util;

import java.util.LinkedHashMap;
import java.util.Map;

/** A {@link Throttle} for each id. Past the limit, the id that has gone unused the longest is forgotten. */
public final class Throttles {
    public static final int MOST = 10_000;

    private final Map<Object, Throttle> byId = new LinkedHashMap<>(16, 0.75f, true);

    public synchronized Throttle of(Object id) {
        Throttle throttle = byId.computeIfAbsent(id, unused -> new Throttle());
        if (byId.size() > MOST) {
            byId.remove(byId.keySet().iterator().next());
        }
        return throttle;
    }

    public synchronized void forget(Object id) {
        byId.remove(id);
    }
}
