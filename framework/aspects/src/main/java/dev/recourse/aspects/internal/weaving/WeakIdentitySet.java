package dev.recourse.aspects.internal.weaving;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A concurrent set that keeps no member alive and never calls its {@code equals}, which may itself be woven. */
final class WeakIdentitySet {
    private final Set<Key> keys = ConcurrentHashMap.newKeySet();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    void add(Object member) {
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            keys.remove(gone);
        }
        keys.add(new Key(member, collected));
    }

    boolean contains(Object candidate) {
        return keys.contains(new Key(candidate, null));
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object member, @Nullable ReferenceQueue<Object> queue) {
            super(member, queue);
            hash = System.identityHashCode(member);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object member = get();
            return other == this || (member != null && other instanceof Key key && key.refersTo(member));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
