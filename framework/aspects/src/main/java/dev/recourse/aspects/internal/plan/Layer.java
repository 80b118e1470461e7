package dev.recourse.aspects.internal.plan;

import dev.recourse.internal.Scope;
import org.jspecify.annotations.Nullable;

/** Makes one scope for each call. All that can be worked out beforehand has been. */
interface Layer {
    /** The scope; null only from the innermost layer, if it needs none. The scopes around it are already in force. */
    @Nullable
    Scope open(Call call);
}
