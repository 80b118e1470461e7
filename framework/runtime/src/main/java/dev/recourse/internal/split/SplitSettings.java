package dev.recourse.internal.split;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * How one method or block is split.
 *
 * @param name what a report of misuse starts with, such as {@code @SplitOnError on Orders.save(List<Line>)}
 * @param itemType what the restart {@code replace} takes
 * @param method null for a block, as is the class that it is called on
 */
public record SplitSettings(
        String name,
        int chunkSize,
        ItemFaults faults,
        Class<?> itemType,
        @Nullable Method method,
        @Nullable Class<?> targetClass) {}
