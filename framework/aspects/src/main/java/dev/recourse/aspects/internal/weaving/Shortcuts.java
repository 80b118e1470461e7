package dev.recourse.aspects.internal.weaving;

import java.lang.ref.WeakReference;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.jspecify.annotations.Nullable;

/**
 * Finds most woven methods without a {@code ClassValue}, whose look-up takes a third of a call. It keeps no class alive.
 *
 * <p>A place belongs to the first method that wants it, so threads never compete for one. Races do no harm: a method
 * that is not found here is found the long way.
 */
final class Shortcuts {
    private static final int PLACES = 4096;

    private static final class Shortcut extends WeakReference<WovenMethod> {
        Shortcut(WovenMethod method) {
            super(method);
        }
    }

    private final @Nullable Shortcut[] places = new Shortcut[PLACES];

    /** The method at this join point for objects of exactly this class; null if it has no place here. */
    @Nullable
    WovenMethod find(StaticPart part, Class<?> actual) {
        WovenMethod method = at(placeOf(part));
        return method != null && method.isAt(part, actual) ? method : null;
    }

    void offer(StaticPart part, WovenMethod method) {
        int place = placeOf(part);
        if (at(place) == null) {
            places[place] = new Shortcut(method);
        }
    }

    private @Nullable WovenMethod at(int place) {
        Shortcut shortcut = places[place];
        return shortcut == null ? null : shortcut.get();
    }

    private static int placeOf(StaticPart part) {
        return System.identityHashCode(part) & (PLACES - 1);
    }
}
