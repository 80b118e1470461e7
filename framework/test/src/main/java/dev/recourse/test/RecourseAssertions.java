package dev.recourse.test;

import dev.recourse.Block;
import dev.recourse.Conditions;
import dev.recourse.Handlers;
import dev.recourse.Outcome;
import dev.recourse.VoidBlock;
import dev.recourse.internal.engine.BlockRun;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entry points of the AssertJ assertions. They need no extension, and can be imported beside AssertJ's own. */
public final class RecourseAssertions {
    private RecourseAssertions() {}

    /** Assertions on an outcome. */
    public static <T> OutcomeAssert<T> assertThat(Outcome<T> outcome) {
        return new OutcomeAssert<>(outcome);
    }

    /** Runs a block as {@link Conditions#capture(Block)} does, for assertions on its outcome. */
    public static <T> OutcomeAssert<T> assertThatBlock(Block<? extends @Nullable T, ?> block) {
        return assertThat(Conditions.<T>capture(block));
    }

    /** As {@link #assertThatBlock(Block)}, without a value. */
    public static OutcomeAssert<Void> assertThatBlock(VoidBlock<?> block) {
        return assertThat(Conditions.capture(block));
    }

    /** Runs a block under handlers that can pick restarts. The outcome has what they decline. */
    public static <T> OutcomeAssert<T> assertThatBlock(Handlers handlers, Block<? extends @Nullable T, ?> block) {
        Objects.requireNonNull(handlers, "handlers");
        Objects.requireNonNull(block, "block");
        return assertThat(Conditions.<T>capture(() -> handlers.call(block)));
    }

    /** As {@link #assertThatBlock(Handlers, Block)}, without a value. */
    public static OutcomeAssert<Void> assertThatBlock(Handlers handlers, VoidBlock<?> block) {
        return assertThatBlock(handlers, BlockRun.valueless(block));
    }
}
