package dev.recourse.spring.internal.context;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCreationNotAllowedException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanFactory;

/**
 * A value made from beans when it is first needed. A condition may be signalled while those very beans are being made,
 * or after they are gone; until the look-up succeeds, a stand-in is used.
 */
public final class LazyBeans<T> implements Supplier<T> {
    private final Supplier<T> lookUp;
    private final T standIn;
    private volatile @Nullable T value;

    public LazyBeans(Supplier<T> lookUp, T standIn) {
        this.lookUp = lookUp;
        this.standIn = standIn;
    }

    /** The only bean of a type, or the stand-in if there is none. */
    static <T> LazyBeans<T> one(BeanFactory beans, Class<T> type, T standIn) {
        return new LazyBeans<>(() -> beans.getBeanProvider(type).getIfAvailable(() -> standIn), standIn);
    }

    /** All beans of a type, in their order. */
    static <T> LazyBeans<List<T>> all(BeanFactory beans, Class<T> type) {
        return new LazyBeans<>(() -> beans.getBeanProvider(type).orderedStream().toList(), List.of());
    }

    @Override
    public T get() {
        T known = value;
        if (known == null) {
            try {
                known = lookUp.get();
            } catch (BeanCreationException e) {
                if (e.contains(BeanCurrentlyInCreationException.class)
                        || e.contains(BeanCreationNotAllowedException.class)) {
                    return standIn;
                }
                throw e;
            }
            value = known;
        }
        return known;
    }
}
