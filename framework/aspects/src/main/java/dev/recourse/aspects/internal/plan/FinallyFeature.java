package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.Finally;
import dev.recourse.internal.CleanupScope;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;

/** {@link Finally}. */
final class FinallyFeature implements Feature<HandlerLookup> {
    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(Finally.class);
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.of(Finally.class, "value", "The clean-up method."));
    }

    @Override
    public HandlerLookup check(Use use, List<HandlerLookup> earlier) {
        return HandlerLookup.find(use, use.text("value"), HandlerRule.plain(), List.of());
    }

    @Override
    public List<Layer> layers(Site site, List<HandlerLookup> checked) {
        List<Layer> layers = new ArrayList<>();
        for (HandlerLookup handler : checked) {
            Invoker cleanup = handler.invoker();
            // The innermost runs first.
            layers.add(0, call -> new Cleanup(cleanup, call));
        }
        return layers;
    }

    private static final class Cleanup extends CleanupScope {
        private final Invoker cleanup;
        private final Call call;

        Cleanup(Invoker cleanup, Call call) {
            super(false);
            this.cleanup = cleanup;
            this.call = call;
        }

        @Override
        protected void cleanUp() {
            cleanup.invoke(call, null);
        }
    }
}
