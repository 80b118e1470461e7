package dev.recourse.spring.internal.context;

import dev.recourse.internal.Environment;

/** The bean that gets {@link Environment#bodyFailed}. */
public interface FailureWatcher {
    void bodyFailed(Object condition);
}
