package dev.recourse.spring.internal.transaction;

import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** The members of Spring's transaction support that are reached by reflection, for a native image. */
final class TransactionHints implements RuntimeHintsRegistrar {
    static final String HOLDER_FIELD = "connectionHolder";

    private static final String R2DBC_TRANSACTION =
            "org.springframework.r2dbc.connection.R2dbcTransactionManager$ConnectionFactoryTransactionObject";

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        hints.reflection()
                .registerMethod(DeclaredTransaction.FIND_MANAGER, ExecutableMode.INVOKE)
                .registerTypeIfPresent(loader, R2DBC_TRANSACTION, type -> type.withField(HOLDER_FIELD));
    }
}
