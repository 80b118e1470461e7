package dev.recourse.internal.util;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** An element of a stream, with its place. */
public record IndexedElement<A extends @Nullable Object>(long index, A value) {
    /** Numbers a stream lazily. Its size stays unknown, so that {@code count()} cannot skip later stages. */
    public static <A extends @Nullable Object> Stream<IndexedElement<A>> stream(Stream<A> values) {
        Spliterator<A> source = values.spliterator();
        Spliterator<IndexedElement<A>> numbered =
                new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
                    private long next;

                    @Override
                    public boolean tryAdvance(Consumer<? super IndexedElement<A>> action) {
                        return source.tryAdvance(value -> action.accept(new IndexedElement<>(next++, value)));
                    }
                };
        return StreamSupport.stream(numbered, values.isParallel()).onClose(values::close);
    }
}
