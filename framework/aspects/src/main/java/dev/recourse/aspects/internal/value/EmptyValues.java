package dev.recourse.aspects.internal.value;

import dev.recourse.aspects.internal.model.TypeModel;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kotlin.Unit;
import org.jspecify.annotations.Nullable;

/** The empty value of each container type. Collections are made anew each time, since a caller may add to them. */
public final class EmptyValues {
    private static final Map<String, Supplier<@Nullable Object>> BY_NAME = new HashMap<>();

    static {
        add(Optional::empty, Optional.class);
        add(OptionalInt::empty, OptionalInt.class);
        add(OptionalLong::empty, OptionalLong.class);
        add(OptionalDouble::empty, OptionalDouble.class);
        add(Stream::empty, Stream.class);
        add(IntStream::empty, IntStream.class);
        add(LongStream::empty, LongStream.class);
        add(DoubleStream::empty, DoubleStream.class);
        add(Collections::emptyIterator, Iterator.class);
        add(ArrayList::new, Iterable.class, Collection.class, List.class, ArrayList.class);
        add(LinkedHashSet::new, Set.class, HashSet.class, LinkedHashSet.class);
        add(TreeSet::new, SortedSet.class, NavigableSet.class, TreeSet.class);
        add(ArrayDeque::new, Queue.class, Deque.class, ArrayDeque.class);
        add(LinkedHashMap::new, Map.class, HashMap.class, LinkedHashMap.class);
        add(TreeMap::new, SortedMap.class, NavigableMap.class, TreeMap.class);
        add(ConcurrentHashMap::new, java.util.concurrent.ConcurrentMap.class, ConcurrentHashMap.class);
        // Named as text, since they came with Java 21.
        BY_NAME.put("java.util.SequencedCollection", ArrayList::new);
        BY_NAME.put("java.util.SequencedSet", LinkedHashSet::new);
        BY_NAME.put("java.util.SequencedMap", LinkedHashMap::new);
        BY_NAME.put("kotlin.Unit", EmptyValues::unit);
    }

    private EmptyValues() {}

    /** What gives the empty value of a type; null if it is no container. No class is loaded until it is asked. */
    public static @Nullable Supplier<@Nullable Object> of(TypeModel type) {
        if (type instanceof TypeModel.ArrayOf array) {
            // The caller of a generic method casts to an array class that is not known here.
            return array.component() instanceof TypeModel.Variable
                    ? null
                    : () -> Array.newInstance(array.component().loaded(), 0);
        }
        return type instanceof TypeModel.Declared ? BY_NAME.get(type.erasedName()) : null;
    }

    /** Kotlin's {@code Unit}. Ask only where Kotlin is in use. */
    public static Object unit() {
        return Unit.INSTANCE;
    }

    private static void add(Supplier<@Nullable Object> empty, Class<?>... types) {
        for (Class<?> type : types) {
            BY_NAME.put(type.getName(), empty);
        }
    }
}
