package dev.recourse.spring.internal.context;

import dev.recourse.internal.Environment;
import java.util.List;

/** The bean that answers {@link Environment#partsOf}. */
public interface ErrorParts {
    List<? extends Exception> of(Object error);
}
