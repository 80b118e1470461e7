package dev.recourse.aspects.mistakes;

import dev.recourse.annotation.Parkable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

class Parks {
    @Refused("""
            @Parkable on Parks.unnamed(): it has no name.
            Give it one of up to 100 letters, digits, dots, dashes and underscores. It is the key of its stored calls.""")
    @Parkable
    void unnamed() {}

    @Refused("""
            @Parkable("a") on Parks.later(): a call whose result comes later cannot be parked.
            Annotate a method that does the work before it returns.""")
    @Parkable("a")
    CompletableFuture<Void> later() {
        return null;
    }

    @Refused("""
            @Parkable("b") on Parks.stream(Stream<String>): an argument of type Stream<String> cannot be stored.
            Take plain values, such as records.""")
    @Parkable("b")
    void stream(Stream<String> lines) {}

    @Refused("""
            @Parkable("c") on Parks.count(): park returns the empty value, and int has none.
            Return void, an Optional, a collection, an array, a stream or a @Nullable type.""")
    @Parkable("c")
    int count() {
        return 0;
    }
}
