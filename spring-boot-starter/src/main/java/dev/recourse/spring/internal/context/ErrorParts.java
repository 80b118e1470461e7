package dev.recourse.spring.internal.context;

import dev.recourse.internal.engine.RuntimeSettings;
import java.util.List;

/** The bean that answers {@link RuntimeSettings#partsOf}. */
public interface ErrorParts {
    List<? extends Exception> of(Object error);
}
