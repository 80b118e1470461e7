package dev.recourse.internal.split;

import dev.recourse.FailedItem;
import dev.recourse.internal.engine.BlockRun;
import dev.recourse.internal.engine.RetryRequest;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.restart.ParkRestart;
import dev.recourse.internal.restart.Restart;
import dev.recourse.internal.restart.RestartScope;
import dev.recourse.internal.restart.StandardRestarts;
import dev.recourse.internal.scope.ItemIndex;
import dev.recourse.internal.util.Unchecked;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Signals the error of an item that has failed alone, and carries out what is chosen. */
public final class ItemRecovery implements FailedItem {
    private static final List<Restart<? super ItemRecovery>> STANDARD =
            List.of(StandardRestarts.skip(() -> null), StandardRestarts.retry());

    private final Splitter splitter;
    private final SplitSettings settings;
    private final long index;
    private final List<Restart<? super ItemRecovery>> restarts = new ArrayList<>();
    private final List<Part.Answer> answers = new ArrayList<>();

    private @Nullable Object value;
    private @Nullable Part unsignalled;

    ItemRecovery(Splitter splitter, SplitSettings settings, Part failed, long index) {
        this.splitter = splitter;
        this.settings = settings;
        this.index = index;
        this.value = failed.items().get(0);
        this.unsignalled = failed;
    }

    /** That of the innermost item whose restarts are on offer; null if there is none. */
    public static @Nullable FailedItem current() {
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.parent()) {
            if (scope instanceof RestartScope<?> offering
                    && offering.call() instanceof ItemRecovery item
                    && !scope.hasEnded()
                    && !item.restarts.isEmpty()) {
                return item;
            }
        }
        return null;
    }

    @Override
    public @Nullable Object value() {
        return value;
    }

    @Override
    public long index() {
        return index;
    }

    @Override
    public Optional<List<?>> items() {
        return Optional.ofNullable(splitter.wholeList()).map(Collections::unmodifiableList);
    }

    @Override
    public Optional<Method> method() {
        return Optional.ofNullable(settings.method());
    }

    /** Returns the attempt that has succeeded, or has failed through no fault of the item; null if the item is skipped. */
    @Nullable
    Part run() {
        try {
            return BlockRun.within(new RestartScope<>(restarts, this), this::attempt);
        } catch (Exception leaving) {
            ItemIndex.attach(leaving, index);
            throw leaving;
        }
    }

    private Part attempt() {
        restarts.clear();
        Part part = unsignalled != null ? unsignalled : splitter.attempt(Collections.singletonList(value), answers);
        unsignalled = null;
        if (!splitter.isItemsFault(part)) {
            return part;
        }
        Exception error = (Exception) Objects.requireNonNull(part.failure()).thrown();
        restarts.addAll(STANDARD);
        restarts.add(new Replace());
        BiConsumer<@Nullable Object, @Nullable Object> parking = splitter.parking();
        if (parking != null) {
            restarts.add(new ParkRestart<ItemRecovery>(
                    (item, condition) -> parking.accept(item.value, condition), () -> null));
        }
        for (Restart<?> inner : part.innerRestarts()) {
            if (restarts.stream().noneMatch(known -> known.name().equals(inner.name()))) {
                restarts.add(new Repair(inner, error.getClass()));
            }
        }
        // For whoever reads it later in a log, an outcome or a list of deferred errors.
        ItemIndex.attachFirst(error, index);
        throw Unchecked.rethrow(error);
    }

    /** Runs the item again, changed in some way. */
    private interface Rerun extends Restart<ItemRecovery> {
        @Override
        default boolean repeats() {
            return true;
        }
    }

    private final class Replace implements Rerun {
        @Override
        public String name() {
            return "replace";
        }

        @Override
        public @Nullable String refuse(@Nullable Object[] arguments) {
            return StandardRestarts.useValue(settings.itemType(), false).refuse(arguments);
        }

        @Override
        public Class<?> valueType() {
            return settings.itemType();
        }

        @Override
        public RetryRequest take(ItemRecovery item, @Nullable Object[] arguments) {
            GeneratedKeys.refuse(settings.name(), arguments[0]);
            value = arguments[0];
            answers.clear();
            return RetryRequest.now();
        }
    }

    /** Stands for a restart of the code inside the part, such as {@code useValue}, which the rollback has taken away. */
    private record Repair(Restart<?> inner, Class<?> errorType) implements Rerun {
        @Override
        public String name() {
            return inner.name();
        }

        @Override
        public @Nullable String refuse(@Nullable Object[] arguments) {
            return inner.refuse(arguments);
        }

        @Override
        public @Nullable Class<?> valueType() {
            return inner.valueType();
        }

        @Override
        public @Nullable Object valueOf(String text) {
            return inner.valueOf(text);
        }

        @Override
        public RetryRequest take(ItemRecovery item, @Nullable Object[] arguments) {
            item.answers.add(new Part.Answer(errorType, name(), Arrays.asList(arguments)));
            return RetryRequest.now();
        }
    }
}
