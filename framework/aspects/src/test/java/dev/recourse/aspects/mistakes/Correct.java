package dev.recourse.aspects.mistakes;

import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Nothing here is a mistake. */
@SuppressWarnings("UnusedMethod") // Private handlers are named only by annotations.
class Correct {
    interface Transient {}

    static class Busy extends RuntimeException implements Transient {}

    static class Other {
        @Retention(RetentionPolicy.RUNTIME)
        @Target(ElementType.METHOD)
        @interface Nullable {}
    }

    @OnError
    @Nullable
    String typeUseNullable() {
        return null;
    }

    @OnError
    @Other.Nullable
    String declarationNullable() {
        return null;
    }

    @OnError(orElse = "null")
    @Nullable
    Integer nullLiteral() {
        return null;
    }

    @OnError
    int[] array() {
        return null;
    }

    @OnError
    Map<String, String> map() {
        return null;
    }

    @OnError
    CompletableFuture<List<String>> futureOfEmpty() {
        return null;
    }

    @OnError
    CompletableFuture<Void> futureOfVoid() {
        return null;
    }

    @OnError
    CompletableFuture<@Nullable String> futureOfNullable() {
        return null;
    }

    @OnError("text")
    Flux<String> flux() {
        return null;
    }

    @OnError
    Mono<String> mono() {
        return null;
    }

    @OnError(orElse = "1")
    CompletionStage<Integer> futureOfLiteral() {
        return null;
    }

    @OnError("text")
    CompletableFuture<String> elementHandler() {
        return null;
    }

    @OnError("future")
    CompletionStage<String> wrapperHandler() {
        return null;
    }

    @OnError("text")
    CharSequence narrowerResult() {
        return null;
    }

    @OnError("same")
    <T> T ownVariable(T value) {
        return value;
    }

    @OnError("first")
    <T extends Comparable<T>> T variableInside(List<T> values) {
        return null;
    }

    @OnError("none")
    List<String> unconstrained() {
        return null;
    }

    @OnError("raw")
    int rawAndPrimitive(List<String> items, Integer count) {
        return 0;
    }

    @OnError("wild")
    void wildcard(List<Integer> numbers) {}

    @OnError(value = "marked", on = Busy.class)
    void markerInterface() {}

    @OnError(on = Exception.class)
    @OnError(on = InterruptedException.class)
    void interruptIsNotShadowed() {}

    @OnError(on = IOException.class, except = FileNotFoundException.class)
    @OnError(on = FileNotFoundException.class)
    void exceptLeavesRoom() {}

    @OnError(rethrow = true)
    @OnError(on = IOException.class)
    void observerDoesNotShadow() {}

    @Finally("close")
    void declared() throws Exception {}

    @Finally("close")
    private static void wovenOnly() throws IOException {}

    String text() {
        return "";
    }

    CompletableFuture<String> future(Exception e) {
        return null;
    }

    <T> T same(T value, Exception e) {
        return value;
    }

    <E> E first(Exception e, Collection<? extends E> values) {
        return null;
    }

    <E> List<E> none() {
        return null;
    }

    @SuppressWarnings("rawtypes")
    Integer raw(Exception e, List items, int count) {
        return 0;
    }

    void wild(Collection<? extends Number> numbers) {}

    void marked(Transient t) {}

    static void close() throws IOException {}

    @OnError("fallback")
    static class OnClass {
        public String run() {
            return "";
        }

        public String fallback(Exception e) {
            return "";
        }

        @Override
        public int hashCode() {
            return 0;
        }

        public static int helper() {
            return 0;
        }

        int internal() {
            return 0;
        }
    }

    abstract static class Base<T> {
        @OnError(orElse = "0")
        abstract T zero();

        @OnError("fallback")
        public T load(T seed) {
            return seed;
        }
    }

    static class Numbers extends Base<Long> {
        @Override
        Long zero() {
            return 0L;
        }

        private long fallback(Exception e, long seed) {
            return seed;
        }
    }
}
