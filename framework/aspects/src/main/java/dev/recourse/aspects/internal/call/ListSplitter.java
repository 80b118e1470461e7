package dev.recourse.aspects.internal.call;

import dev.recourse.annotation.SplitOnError;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.split.ItemFaults;
import dev.recourse.internal.split.Part;
import dev.recourse.internal.split.SplitSettings;
import dev.recourse.internal.split.Splitter;
import dev.recourse.internal.util.SetupMistakes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Calls a {@link SplitOnError} method for the parts of its list, and joins their results. */
public final class ListSplitter {
    private final SplitSettings settings;
    private final int parameter;
    private final Class<?> resultType;
    private final @Nullable Parker parker;

    public ListSplitter(SplitSettings settings, int parameter, Class<?> resultType, @Nullable Parker parker) {
        this.parker = parker;
        this.settings = settings;
        this.parameter = parameter;
        this.resultType = resultType;
    }

    public ItemFaults faults() {
        return settings.faults();
    }

    public static Scope openPart(Call call) {
        return ((PartCall) call).part.open();
    }

    /** Runs the scopes of the call's own plan once, and those of the other plan for each part. */
    @Nullable
    public Object drive(Call call, CallPlan ofEachPart) throws Throwable {
        Call whole = new WholeCall(call, ofEachPart);
        whole.belongTo(call.plan);
        return whole.drive();
    }

    private final class WholeCall extends Call implements Splitter.Body {
        private final Call original;
        private final CallPlan ofEachPart;
        private final @Nullable Object[] arguments;
        private List<@Nullable Object> joined = List.of();
        private long sum;

        WholeCall(Call original, CallPlan ofEachPart) {
            this.original = original;
            this.ofEachPart = ofEachPart;
            this.arguments = original.arguments().clone();
        }

        @Override
        public @Nullable Object target() {
            return original.target();
        }

        @Override
        public @Nullable Object[] arguments() {
            return arguments;
        }

        @Override
        protected @Nullable Object proceed() {
            if (!(arguments[parameter] instanceof List<?> items)) {
                throw SetupMistakes.illegalArgument(settings.name() + ": the list is null.\nPass an empty one.");
            }
            joined = new ArrayList<>();
            sum = 0;
            Splitter.run(settings, items.iterator(), this, this::add);
            if (resultType == Integer.class) {
                return Math.toIntExact(sum);
            }
            if (resultType == Long.class) {
                return sum;
            }
            return resultType == List.class ? joined : null;
        }

        @Override
        public @Nullable Object run(Part part) throws Throwable {
            return ofEachPart.runAll(new PartCall(this, part));
        }

        @Override
        public @Nullable BiConsumer<@Nullable Object, @Nullable Object> parking() {
            Parker store = parker;
            return store == null
                    ? null
                    : (item, condition) ->
                            store.park(argumentsWith(new ArrayList<>(Collections.singletonList(item))), condition);
        }

        @Override
        public @Nullable List<?> wholeList() {
            return (List<?>) arguments[parameter];
        }

        private @Nullable Object[] argumentsWith(List<@Nullable Object> items) {
            @Nullable Object[] copy = arguments.clone();
            copy[parameter] = items;
            return copy;
        }

        private void add(@Nullable Object result) {
            if (result instanceof List<?> list) {
                joined.addAll(list);
            } else if (result instanceof Number number) {
                sum += number.longValue();
            }
        }
    }

    private final class PartCall extends Call {
        private final WholeCall whole;
        private final Part part;

        PartCall(WholeCall whole, Part part) {
            this.whole = whole;
            this.part = part;
        }

        @Override
        public @Nullable Object target() {
            return whole.target();
        }

        @Override
        public @Nullable Object[] arguments() {
            return whole.argumentsWith(part.items());
        }

        @Override
        protected @Nullable Object proceed() throws Throwable {
            return whole.original.proceedWith(parameter, part.items());
        }
    }
}
