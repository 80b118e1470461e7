package com.example;

import dev.recourse.annotation.OnError;

/** Must not compile. */
class Misspelt {
    @OnError("fallbak")
    int quote() {
        return 1;
    }

    int fallback() {
        return 0;
    }
}
