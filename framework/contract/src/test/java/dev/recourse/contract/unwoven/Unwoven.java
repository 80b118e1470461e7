package dev.recourse.contract.unwoven;

import dev.recourse.annotation.OnError;
import java.util.function.Supplier;

/** Every build keeps the weaver away from this package. */
public final class Unwoven {
    private Unwoven() {}

    /** Has an annotation, but no woven advice. */
    public static class Annotated implements Supplier<String> {
        @Override
        @OnError(orElse = "recovered")
        public String get() {
            throw new IllegalStateException("broken");
        }
    }

    /** Overrides a woven method. */
    public static class Subclass extends dev.recourse.contract.woven.Greeter {
        @Override
        public String get() {
            return "overridden " + super.get();
        }
    }
}
