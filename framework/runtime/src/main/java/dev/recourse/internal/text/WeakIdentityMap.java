package dev.recourse.internal.text;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps a value beside an object while that lives. It never calls the object's equals, which would mix up records. */
final class WeakIdentityMap<V> {
    private final Map<Key, V> values = new ConcurrentHashMap<>();
    private final ReferenceQueue<Object> gone = new ReferenceQueue<>();

    boolean isEmpty() {
        return values.isEmpty();
    }

    V getOrDefault(Object key, V absent) {
        return values.getOrDefault(new Key(key, null), absent);
    }

    void update(Object key, V absent, UnaryOperator<V> change) {
        for (Reference<?> dead = gone.poll(); dead != null; dead = gone.poll()) {
            values.remove(dead);
        }
        values.compute(new Key(key, gone), (same, known) -> change.apply(known == null ? absent : known));
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object object, @Nullable ReferenceQueue<Object> queue) {
            super(object, queue);
            hash = System.identityHashCode(object);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other == this || (other instanceof Key key && !refersTo(null) && refersTo(key.get()));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
