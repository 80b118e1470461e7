package dev.recourse.aspects.mistakes;

import dev.recourse.annotation.Deferrable;
import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

class Places {
    @Retention(RetentionPolicy.RUNTIME)
    @Deferrable
    @interface Lenient {}

    static class Composed {
        @Refused("""
                @Deferrable on Composed.count() (from @Lenient): a deferred call returns the empty value, and int has none.
                Return void, an Optional, a collection, an array, a stream or a @Nullable type.""")
        @Lenient
        int count() {
            return 0;
        }
    }

    /** Inherits the mistake, which is still reported once. */
    static class Heir extends Composed {}

    @Finally("clos")
    static class OnClass {
        @Refused("""
                @Finally("clos") on OnClass.run() (from class OnClass): no method named clos.
                Did you mean close()? A handler takes nothing.""")
        public void run() {}

        public void close() {}
    }

    interface Source<T> {
        @OnError("fallback")
        T read(T seed);
    }

    static class Forgetful implements Source<String> {
        @Refused("""
                @OnError("fallback") on Forgetful.read(String) (from Source.read): no method named fallback.
                A handler takes the error, then all or none of (String), and returns String.""")
        @Override
        public String read(String seed) {
            return seed;
        }
    }
}
