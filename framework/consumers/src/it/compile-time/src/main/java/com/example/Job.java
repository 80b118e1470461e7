package com.example;

import dev.recourse.annotation.RetryOnError;

/** Its annotation also holds for implementations. */
public interface Job<T> {
    @RetryOnError(attempts = 2)
    void run(T input);
}
