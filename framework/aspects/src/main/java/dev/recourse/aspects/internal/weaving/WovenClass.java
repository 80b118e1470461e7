package dev.recourse.aspects.internal.weaving;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.lang.reflect.MethodSignature;
import org.jspecify.annotations.Nullable;

/** The join points that have run on the objects of one class. Only that class keeps it alive. */
final class WovenClass {
    private static final Set<WovenClass> KNOWN = Collections.newSetFromMap(new WeakHashMap<>());
    private static final ClassValue<WovenClass> OF_CLASS = new ClassValue<>() {
        @Override
        protected WovenClass computeValue(Class<?> type) {
            WovenClass woven = new WovenClass(type);
            synchronized (KNOWN) {
                KNOWN.add(woven);
            }
            return woven;
        }
    };

    private static volatile Shortcuts shortcuts = new Shortcuts();

    /** Join points are numbered within their class, so those of a supertype can share a number. */
    private record Slot(WovenMethod method, @Nullable Slot next) {}

    private final Class<?> actual;
    private final WovenApplication plain = WovenApplication.plain();
    private volatile @Nullable Slot[] slots = new Slot[0];

    private WovenClass(Class<?> actual) {
        this.actual = actual;
    }

    static WovenMethod methodAt(StaticPart part, @Nullable Object target) {
        Class<?> actual =
                target != null ? target.getClass() : part.getSignature().getDeclaringType();
        WovenMethod near = shortcuts.find(part, actual);
        return near != null ? near : OF_CLASS.get(actual).method(part);
    }

    /** Drops all that was found, so that nothing here refers to a closed application or overlooks a new one. */
    static void forgetAll() {
        synchronized (KNOWN) {
            KNOWN.forEach(WovenClass::forget);
            // Last, because until a class has forgotten, it may still offer a method of the old applications.
            shortcuts = new Shortcuts();
        }
    }

    private synchronized void forget() {
        slots = new Slot[0];
    }

    private WovenMethod method(StaticPart part) {
        @Nullable Slot[] known = slots;
        int id = part.getId();
        for (Slot slot = id < known.length ? known[id] : null; slot != null; slot = slot.next) {
            if (slot.method.isAt(part, actual)) {
                return slot.method;
            }
        }
        return add(part);
    }

    // Under the same lock as forget, which follows every change of the open applications.
    private synchronized WovenMethod add(StaticPart part) {
        Method declaration = ((MethodSignature) part.getSignature()).getMethod();
        Class<?> type = WeavingDetector.userClass(actual, declaration.getDeclaringClass());
        List<WovenApplication> applications = WovenApplication.allOpen().stream()
                .filter(application -> application.sees(type))
                .toList();
        WovenMethod method = new WovenMethod(
                part, actual, declaration, type, applications.isEmpty() ? List.of(plain) : applications);
        int id = part.getId();
        @Nullable Slot[] grown = Arrays.copyOf(slots, Math.max(slots.length, id + 1));
        grown[id] = new Slot(method, grown[id]);
        slots = grown;
        shortcuts.offer(part, method);
        return method;
    }
}
