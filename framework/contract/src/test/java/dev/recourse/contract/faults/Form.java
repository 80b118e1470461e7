package dev.recourse.contract.faults;

import java.util.Locale;

/** One way to wrap a node. Its name says whether it has a cleanup, and whether it retries. */
record Form(String name, Wrapper wrapper) {
    interface Wrapper {
        Object call(Node node) throws Throwable;
    }

    boolean is(String word) {
        return name.toLowerCase(Locale.ROOT).contains(word);
    }
}
