package dev.recourse.aspects.internal.call;

import dev.recourse.internal.engine.Scope;
import org.jspecify.annotations.Nullable;

/** Makes one scope for each call. All that can be worked out beforehand has been. */
public interface ScopeFactory {
    /** The scope; null only from the innermost factory, if it needs none. The scopes around it are already in force. */
    @Nullable
    Scope open(Call call);
}
