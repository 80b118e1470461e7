package dev.recourse.internal.engine;

import dev.recourse.Block;
import dev.recourse.VoidBlock;
import dev.recourse.internal.util.Unchecked;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A block of the public API inside one scope. */
public final class BlockRun extends Run {
    private final Scope scope;
    private final Block<?, ?> block;

    private BlockRun(Scope scope, Block<?, ?> block) {
        this.scope = scope;
        this.block = Objects.requireNonNull(block, "block");
    }

    /** Runs the block. The caller knows the type of what the scope gives, and declares what the block throws. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // The result is the scope's, which has no type.
    public static <R extends @Nullable Object> R within(Scope scope, Block<?, ?> block) {
        return new BlockRun(scope, block).driveUnchecked();
    }

    /** The same block with a null result. */
    public static <X extends Exception> Block<@Nullable Void, X> valueless(VoidBlock<X> block) {
        Objects.requireNonNull(block, "block");
        return () -> {
            block.run();
            return Unchecked.cast(null);
        };
    }

    @Override
    protected @Nullable Scope open(int depth) {
        return depth == 0 ? scope : null;
    }

    @Override
    protected @Nullable Object proceed() throws Exception {
        return block.call();
    }
}
